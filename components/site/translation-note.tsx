import type { ReactNode } from "react";
import { LOCALE, t } from "@/lib/values/words.ts";

/** On each page that is not in English. */
export function TranslationNote({ className = "" }: { className?: string }): ReactNode {
  return (
    LOCALE !== "en" && (
      <p
        className={`hint ${className}`}
      >{t`This translation was made by an AI model, and no native speaker has reviewed it. The names of documents and their clauses stay as written.`}</p>
    )
  );
}
