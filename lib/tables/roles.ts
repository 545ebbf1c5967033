import type { Unit } from "../values/units.ts";
import { t } from "../values/words.ts";
import type { Kind } from "./cells.ts";
import { type Heading, SAYS } from "./headings.ts";

/** How well a column fits a role. */
export const FIT = { none: 0, values: 1, loose: 2, close: 3, exact: 4 };

/** Something that a column can hold. The option `column.<name>` names the column that does. */
export interface Role {
  name: string;
  label: string;
  /** One of `FIT`, or a figure between two of them. `cells` is empty while the row of headings is being looked for. */
  fit: (heading: Heading, kind: Kind | undefined, cells: readonly string[]) => number;
  /** Where its figures have a unit: the usual one, and the option that gives another. */
  unit?: Unit;
  unitOption?: string;
  /** Of columns that fit equally, the first will do. */
  anyOne?: true;
}

export const UNIT_ROLE: Role = {
  name: "unit",
  label: t`Unit`,
  anyOne: true,
  fit: ({ whole }, kind) => {
    if (SAYS.unit.test(whole) && kind !== "figure") return FIT.close;
    if (kind !== "unit") return FIT.none;
    return /^units?$/.test(whole) ? FIT.exact + 1 : FIT.values;
  },
};

export const MULTIPLIER_ROLE: Role = {
  name: "multiplier",
  label: t`Multiplier`,
  fit: ({ name }) => (SAYS.multiplier.test(name) ? FIT.close : FIT.none),
};
