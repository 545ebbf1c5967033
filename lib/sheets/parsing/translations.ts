import type { Texts } from "../../inputs/field.ts";
import { findLocale, LOCALES } from "../../values/languages.ts";
import { LOCALE } from "../../values/words.ts";
import { Findings, offer } from "./findings.ts";
import { inputsOf } from "./samples.ts";
import { allOf, type UtilityData } from "./schema.ts";

/** The words of a sheet that a customer sees, and that its author may translate. */
export function ownTexts({
  name,
  description,
  seasons = {},
  questions = {},
  charges = [],
  notes,
}: UtilityData): string[] {
  const texts = [
    name,
    description,
    ...Object.values(questions).flatMap((question) => [
      question?.label,
      question?.hint,
      ...allOf(question?.options),
    ]),
    ...Object.keys(seasons),
    ...charges.flatMap((charge) => [
      charge?.name,
      charge?.service,
      ...(charge?.tiers ?? []).map((tier) => tier?.name),
    ]),
    ...allOf(notes),
  ];
  return [...new Set(allOf(texts))];
}

/** Checks every language's translations, and gives those for this build's. */
export function readTranslations(findings: Findings, data: UtilityData): Texts | undefined {
  const own = new Set(ownTexts(data));
  let words: Texts | undefined;
  for (const [code, given = {}] of Object.entries(data.translations ?? {})) {
    const locale = findLocale(code);
    if (!locale)
      findings.doubt(["translations", code], `The site is not in this language. ${offer(LOCALES)}`);
    for (const text of Object.keys(given).filter((each) => !own.has(each)))
      findings.doubt(
        ["translations", code, text],
        "The sheet has no such words, so this is not shown. Copy them exactly.",
      );
    if (locale === LOCALE) words = inputsOf(given);
  }
  return words;
}
