"use client";

import type { ReactNode } from "react";
import { t } from "@/lib/values/words.ts";
import { TellingButton } from "./telling-button.tsx";

/** A sandboxed frame passes over `print` in silence, which shows only in its event not coming. */
export function printPage(): string | undefined {
  let began = false;
  addEventListener("beforeprint", () => (began = true), { once: true });
  print();
  return began || parent === window
    ? undefined
    : t`If nothing opened, this site blocks printing here. Copy the link, and print from there.`;
}

export function PrintButton(): ReactNode {
  return <TellingButton label={t`Print`} act={printPage} />;
}
