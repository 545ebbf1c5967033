// One point or comma before exactly three digits, as in `28.000`, may group thousands or start the decimals.
import { LOCALE } from "../values/words.ts";
import { type NamedField, readField } from "./field.ts";

export type MarkMeaning = "thousands" | "decimal";

const LONE_MARK = /^(\D*)([1-9]\d{0,2}(?=\.)|[1-9]\d*(?=,))([.,])(\d{3})(?![\d.,])/;

/** The mark, if the text has one that could mean either, and what it means in a link or a library call. */
export function loneMarkIn(text: string): { mark: string; usual: MarkMeaning } | undefined {
  const mark = LONE_MARK.exec(text)?.[3];
  return mark ? { mark, usual: mark === "," ? "thousands" : "decimal" } : undefined;
}

/** Respells the text so that a link or the library gives its mark this meaning. */
export function meaning(text: string, meant: MarkMeaning | undefined): string {
  if (!meant || meant === loneMarkIn(text)?.usual) return text;
  return text.replace(LONE_MARK, meant === "thousands" ? "$1$2$4" : "$1$2.$4");
}

/**
 * What someone who types in the page's language most likely means, where a link would mean otherwise. Spanish groups
 * thousands with a point, and US Spanish with a comma too. A rate is copied from a bill, where a point starts decimals.
 */
export function likelyMeaning(field: NamedField, text: string, isRate: boolean): MarkMeaning | undefined {
  const [, , whole = "", mark] = LONE_MARK.exec(text) ?? [];
  if (LOCALE === "en" || field.control !== "number" || !mark) return undefined;
  if (mark === ",") return whole.length > 3 ? "decimal" : undefined;
  const fits = "value" in readField(field, meaning(text, "thousands"));
  return fits && !isRate ? "thousands" : undefined;
}
