import type { ReactNode } from "react";
import { t } from "@/lib/values/words.ts";
import { LanguageSwitch } from "../ui/language-switch.tsx";

/** Stands in for a clerk's page in any other language. */
export function EnglishOnly(): ReactNode {
  return (
    <>
      <h1 className="title">{t`This page is in English only`}</h1>
      <p className="mt-3 mb-4 max-w-2xl">{t`The rate editor and the billing run have not been translated. A calculator that you make in the editor works in every language of this site.`}</p>
      <LanguageSwitch className="button button-main" />
    </>
  );
}
