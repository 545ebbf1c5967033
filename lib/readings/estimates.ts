import { type Heading, wordsOf } from "../tables/headings.ts";

/** “Estimated” in English, French, Spanish, Portuguese, Italian, German and Dutch, without accents. */
const ESTIMATED = /\b(est|e?stim(e|ee|at\w*|ad[oa]|acion)|geschat(zt)?|schat(zung|ting))\b/;
const ACTUAL = /\b(actual|measured)\b/;
const YES = /^(y|yes|t|true|1|x|s[ií]|oui|ja|vrai|wahr|verdadero)$/i;
const NO = /^(n|no|f|false|0|non|nein|nee|faux|falsch|falso)$/i;

/** Whether the text is that word, alone or in a name such as “Estimated read” or “Lectura estimada”. */
export function saysEstimated(text: string): boolean {
  const words = text.length < 40 ? wordsOf(text) : "";
  const rest = words.replace(ESTIMATED, "");
  return (
    rest !== words && /^ ?(read\w*|value|lectura|leitura|lettura|index|releve|system|auto)? ?$/.test(rest)
  );
}

/** A column such as “Estimated read” or “Is actual”, whose cells answer yes or no. */
export function isFlagColumn({ name }: Heading, cells: readonly string[]): boolean {
  if (!ESTIMATED.test(name) && !ACTUAL.test(name)) return false;
  const answers = cells.filter(Boolean);
  const bareFigures = !ESTIMATED.test(name) && /\b(use|usage|consum\w*)\b/.test(name);
  return !bareFigures && answers.length > 0 && answers.every((cell) => YES.test(cell) || NO.test(cell));
}

/** Whether a cell, beside a figure or under the heading of a column of types, says that its reading is an estimate. */
export function marksEstimate(cell: string, heading: Heading | undefined): boolean {
  if (!cell) return false;
  if (YES.test(cell)) return ESTIMATED.test(heading?.name ?? "");
  if (NO.test(cell)) return ACTUAL.test(heading?.name ?? "") && !ESTIMATED.test(heading?.name ?? "");
  return /^\(?(e\b|est|\*)/i.test(cell) || saysEstimated(cell);
}
