import { simplifyName } from "../../inputs/choice-fields.ts";
import { formatList } from "../../values/format.ts";

/** The one of some names that a text means, ignoring case and spacing where it must. */
export function nameAmong<Name extends string>(names: readonly Name[], text: string): Name | undefined {
  const exact = names.find((name) => name === text);
  return exact ?? names.find((name) => simplifyName(name) === simplifyName(text));
}

/** `Use a, b or c.`, cut short where the list is long. */
export function offer(names: readonly string[]): string {
  const shown = names.length > 40 ? [...names.slice(0, 40), `one of ${names.length - 40} more`] : names;
  return `Use ${formatList(shown, "or")}.`;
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
