import type { Texts } from "../inputs/field.ts";
import { COLUMN_OPTION, columnFor, type Layout, NO_COLUMN } from "../tables/layout.ts";

/**
 * The options that still hold when another file is opened. Answers for every row do, unless it has a column for
 * them, and so does what was said of a column that both files have. Both layouts are read without options.
 */
export function carriedOptions(options: Texts, before: Layout, after: Layout): Texts {
  const names = ({ columns }: Layout): string[] => columns.map(({ name }) => name);
  const noneNew = names(after).every((name) => names(before).includes(name));
  const unitsGiven = ({ columns }: Layout): string =>
    columns.flatMap(({ unit, unitFrom }) => unit || unitFrom?.name || []).join();
  return Object.fromEntries(
    Object.entries(options).filter(([name, text]) => {
      if (name.startsWith(COLUMN_OPTION)) return text === NO_COLUMN ? noneNew : names(after).includes(text);
      if (columnFor(after, name) && !columnFor(before, name)) return false;
      const isUnit = after.roles.some(({ unit, unitOption }) => unit && unitOption === name);
      return !isUnit || unitsGiven(before) === unitsGiven(after);
    }),
  );
}
