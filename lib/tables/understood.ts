import type { Texts } from "../inputs/field.ts";
import { quote } from "../values/format.ts";
import { t } from "../values/words.ts";
import type { LeftOut } from "./aside.ts";
import { type Column, COLUMN_OPTION, type Layout, NO_COLUMN } from "./layout.ts";

/** What was made of a table, for the person to check. */
export interface Understood {
  layout: Layout;
  leftOut: LeftOut;
}

/** `Meter reading, in litres`, or `Left out`. */
export function describeRole({ role, unit, unitFrom }: Column): string {
  if (!role) return t`Left out`;
  if (unitFrom) return t`${role.label}, in the unit under ${quote(unitFrom.name)}`;
  return unit ? t`${role.label}, in ${unit}` : role.label;
}

/** The options after a person gives a column another role, or none. */
export function withRole(options: Texts, column: Column, role: string): Texts {
  const others = Object.entries(options).filter(
    ([name, text]) => !name.startsWith(COLUMN_OPTION) || text !== column.name,
  );
  return {
    ...Object.fromEntries(others),
    ...(column.role && { [COLUMN_OPTION + column.role.name]: NO_COLUMN }),
    ...(role && { [COLUMN_OPTION + role]: column.name }),
  };
}
