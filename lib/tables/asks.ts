import { quote } from "../values/format.ts";
import type { Problem } from "../values/refusal.ts";
import { t } from "../values/words.ts";
import type { Texts } from "../inputs/field.ts";
import { type Column, COLUMN_OPTION, NO_COLUMN } from "./layout.ts";

/** A reply gives roles to columns, and `undefined` stands for no column. */
export type Reply = [label: string, columns: Record<string, Column | undefined>];

export function ask(role: string, message: string, ...replies: Reply[]): Problem {
  const answers = (columns: Reply[1]): Texts =>
    Object.fromEntries(
      Object.entries(columns).map(([name, column]) => [COLUMN_OPTION + name, column?.name ?? NO_COLUMN]),
    );
  return {
    input: COLUMN_OPTION + role,
    message,
    ...(replies.length > 0 && {
      replies: replies.map(([label, columns]) => ({ label, answers: answers(columns) })),
    }),
  };
}

/** A reply for each of some columns that may have a role. */
export function eachAs(role: string, columns: readonly Column[]): Reply[] {
  return columns.slice(0, 10).map((column) => [t`It is ${quote(column.name)}`, { [role]: column }]);
}

export function askMultiplied(water: Column, multiplier: Column): Problem {
  return ask(
    "multiplier",
    t`${quote(water.name)} may have been multiplied already. Say whether ${quote(multiplier.name)} is still to be applied.`,
    [t`Multiply it`, { multiplier }],
    [t`It is multiplied already`, { multiplier: undefined }],
  );
}
