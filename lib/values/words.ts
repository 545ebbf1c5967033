// What a customer reads is written in English, in place, and marked with `t` or `tn`. Each other language is a build of
// the same source, in which scripts/messages/translate.ts has put a translation in place of each mark.

import type { Locale } from "./languages.ts";

/** A value that may be missing is a type error, since each language would show the hole differently. */
export type Value = string | number;

/** A whole sentence or name. */
export function t(parts: TemplateStringsArray, ...values: Value[]): string {
  return parts.reduce((text, part, at) => `${text}${values[at - 1]}${part}`);
}

/** One whose words depend on a count. `#` stands for that, and `{1}`, `{2}`… for the further values. */
export function tn(count: number, one: string, other: string, ...values: Value[]): string {
  return (count === 1 ? one : other).replace(/#|\{(\d)\}/g, (_, at?: string) =>
    at ? String(values[Number(at) - 1]) : String(count).replace(/\B(?=(\d{3})+$)/g, ","),
  );
}

/** The language of this build, which its catalogue gives. */
export const LOCALE = t`en` as Locale;
