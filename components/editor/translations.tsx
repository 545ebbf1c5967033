import type { ReactNode } from "react";
import { ownTexts } from "@/lib/sheets/parsing/translations.ts";
import { LANGUAGES, type Locale } from "@/lib/values/languages.ts";
import { Question } from "../ui/question.tsx";
import { TextBox } from "../ui/text-box.tsx";
import { useEditor } from "./use-draft.ts";

/** The sheet's own words, each with a box for the same in another language. */
export function Translations({ locale }: { locale: Locale }): ReactNode {
  const { draft, review, set } = useEditor();
  const { translations } = draft;
  return (
    <>
      <p className="hint">
        The calculator's own wording is translated for you. Yours stays as you wrote it, wherever this is left
        blank.
      </p>
      {ownTexts(review.data).map((of) => {
        const found = translations.findIndex((each) => each.locale === locale && each.of === of);
        const at = `translations.${found < 0 ? translations.length : found}`;
        return (
          <Question
            key={of}
            label={`“${of}” in ${LANGUAGES[locale]}`}
            control={(props) => (
              <TextBox
                {...props}
                lang={locale}
                value={translations[found]?.text ?? ""}
                onChange={({ target }) => set(at, { locale, of, text: target.value })}
              />
            )}
          />
        );
      })}
    </>
  );
}
