import type { Estimator } from "../estimator/estimator.ts";
import { priceRiseField } from "../estimator/own-rates.ts";
import { type Inputs, type NamedField, readField, textOf } from "../inputs/field.ts";
import { ask, type Reply } from "../tables/asks.ts";
import { withoutFraction } from "../tables/fractions.ts";
import { type Column, COLUMN_OPTION, columnFor, type Layout } from "../tables/layout.ts";
import { quote } from "../values/format.ts";
import { CURRENT, isWater, mostlyReadable, waterField } from "./account-roles.ts";
import { namesOf } from "./input-names.ts";

const MOST_OFFERED = 4;

/** Whether the field would take most of the cells as they are, which a mere hint of its name needs. */
function suits(field: NamedField, { cells }: Column): boolean {
  if (field.control !== "number") return mostlyReadable(field, cells);
  const filled = cells.filter(Boolean).slice(0, 50);
  return (
    filled.filter((cell) => "value" in readField(field, withoutFraction(cell))).length * 2 >= filled.length
  );
}

/** The inputs that no column gives, and that the person has not said have none. */
function withoutColumn(estimator: Estimator, layout: Layout, options: Inputs): NamedField[] {
  const water = waterField(estimator);
  return [...estimator.fields, priceRiseField].filter(
    (field: NamedField) =>
      !field.unasked &&
      !columnFor(layout, field.name) &&
      !textOf(options, COLUMN_OPTION + field.name) &&
      !(field === water && columnFor(layout, CURRENT)),
  );
}

/** Stops a run that would price an input from its default while a column that seems to hold it is left out. */
export function askAboutUnused(estimator: Estimator, layout: Layout, options: Inputs): void {
  if (layout.asks.length > 0) return;
  const water = waterField(estimator);
  const open = withoutColumn(estimator, layout, options).map((field) => ({ field, names: namesOf(field) }));
  for (const column of layout.columns) {
    const { role, kind, heading, cells, name } = column;
    if (role || kind === "empty" || kind === "unit") continue;
    const fields = open
      .filter(({ field, names }) => {
        const given = textOf(options, field.name);
        if (given && cells.every((cell) => !cell || cell === given)) return false;
        if (field === water) return given !== "" && isWater(heading) && suits(field, column);
        // “Start” and “Previous reading” name a date only when they hold one.
        if (field.control === "date" && kind === "figure" && !/\b(date|mov\w+)\b/.test(heading.whole))
          return false;
        const named = [heading.whole, heading.name].some(
          (words) => names.isOwn(words) || names.isOther(words),
        );
        return named || (names.isHinted(heading) && suits(field, column));
      })
      .map(({ field }) => field);
    const [first] = fields;
    if (!first) continue;
    layout.asks.push(
      ask(
        first.name,
        `The column ${quote(name)} may hold “${first.label}”, which would otherwise be the same for every row. Say whether to use it.`,
        ...fields
          .slice(0, MOST_OFFERED)
          .map((field): Reply => [`Use it for “${field.label}”`, { [field.name]: column }]),
        ["Leave it out", Object.fromEntries(fields.map((field) => [field.name, undefined]))],
      ),
    );
  }
}
