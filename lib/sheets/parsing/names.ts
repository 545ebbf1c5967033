import { simplifyName } from "../../inputs/choice-fields.ts";
import { formatList, quote } from "../../values/format.ts";

const MOST_NAMED = 40;
const LONGEST_NAMED = 80;

/** A table looks up every key in the same list, so a list is simplified once, and must not change afterwards. */
const spellings = new WeakMap<readonly string[], Map<string, string>>();

/** The one of some names that a text means, ignoring case and spacing where it must. */
export function nameAmong<Name extends string>(names: readonly Name[], text: string): Name | undefined {
  const exact = names.find((name) => name === text);
  if (exact !== undefined) return exact;
  const known =
    spellings.get(names) ?? new Map(names.map((name) => [simplifyName(name), name] as const).reverse());
  spellings.set(names, known);
  return known.get(simplifyName(text)) as Name | undefined;
}

/** `Use a, b or c.`, cut short where the list or a name is long. */
export function offer(names: readonly string[]): string {
  const shown = names
    .slice(0, MOST_NAMED)
    .map((name) => (name.length > LONGEST_NAMED ? `${name.slice(0, LONGEST_NAMED)}…` : name));
  if (names.length > MOST_NAMED) shown.push(`one of ${names.length - MOST_NAMED} more`);
  return `Use ${formatList(shown, "or")}.`;
}

/** `“a”, “b” and “c”`, cut short where the list is long. */
export function quoteAll(names: readonly string[]): string {
  const shown = names.slice(0, MOST_NAMED).map(quote);
  if (names.length > MOST_NAMED) shown.push(`${names.length - MOST_NAMED} more`);
  return formatList(shown);
}

/** `serviceCharge`, from `Service charge`. */
export function keyFrom(text: string): string {
  const unaccented = text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const words: string[] = unaccented.match(/[a-z\d]+/g) ?? ["rate"];
  const key = words.reduce((start, word) => {
    // Two numbers in a row, as in “5/8”, would otherwise run together.
    if (/\d$/.test(start) && /^\d/.test(word)) return `${start}_${word}`;
    return start + word.charAt(0).toUpperCase() + word.slice(1);
  });
  return key.slice(0, 60);
}
