"use client";

import type { ReactNode } from "react";
import { t } from "@/lib/values/words.ts";
import { useLastUsed } from "../calculator/last-used.ts";
import { sitePath } from "../ui/site-path.ts";

/** The home page's main button. It leads back to the calculator that was used last, once there is one. */
export function BackToLast(): ReactNode {
  const last = useLastUsed();
  return (
    <>
      {last && (
        <a className="button button-main text-base wrap-anywhere" href={sitePath(last.path)}>
          {t`Back to ${last.name}`}
        </a>
      )}
      <a
        className={`button text-base ${last ? "" : "button-main"}`}
        href="#utilities"
      >{t`Find my utility`}</a>
    </>
  );
}
