// What a customer reads is written in English, in place, and marked with `t` or `tn`. Each other language is a build of
// the same source, in which scripts/messages/translate.ts has put a translation in place of each mark.

import type { Locale } from "./languages.ts";

export type Value = string | number | undefined;

/** A whole sentence or name. */
export function t(parts: TemplateStringsArray, ...values: Value[]): string {
  let text = parts[0] as string;
  for (let at = 0; at < values.length; at++) text += `${values[at] ?? ""}${parts[at + 1]}`;
  return text;
}

/** One whose words depend on a count. `#` stands for that, and `{1}`, `{2}`… for the further values. */
export function tn(count: number, one: string, other: string, ...values: Value[]): string {
  return (count === 1 ? one : other).replace(/#|\{(\d)\}/g, (_, at?: string) =>
    at ? String(values[Number(at) - 1] ?? "") : String(count).replace(/\B(?=(\d{3})+$)/g, ","),
  );
}

/** The language of this build, which its catalogue gives. */
export const LOCALE = t`en` as Locale;
