import { RATE_PREFIX } from "../billing/rates.ts";
import type { Estimator } from "../estimator/estimator.ts";
import { priceRiseField } from "../estimator/own-rates.ts";
import { billedField } from "../inputs/billed-field.ts";
import { simplifyName } from "../inputs/choice-fields.ts";
import { type NamedField, readField, textOf, type Texts } from "../inputs/field.ts";
import { isErrorCell, isFigure, kindOfCell } from "../tables/cells.ts";
import { type Heading, SAYS, wordsOf } from "../tables/headings.ts";
import { FIT, MULTIPLIER_ROLE, type Role, UNIT_ROLE } from "../tables/roles.ts";
import { dimensionOf, readMeasure } from "../tables/measures.ts";
import type { Unit } from "../values/units.ts";
import { answerFor } from "./choices.ts";
import { BILLED, namesOf } from "./input-names.ts";

/** The water may come as two readings, in place of an amount. */
export const PREVIOUS = "previousReading";
export const CURRENT = "currentReading";

export function isWater({ name, unit }: Heading): boolean {
  const amount =
    !SAYS.aside.test(name.replace(/\b(this|the) (year|period|month)\b/, "")) &&
    !SAYS.earlier.test(name) &&
    !SAYS.identifier.test(name) &&
    !SAYS.reading.test(name) &&
    !SAYS.unit.test(name);
  return (
    amount &&
    (SAYS.use.test(name) ||
      /^(water |billed |metered |total )?(volume|quantity|qty)( billed)?$/.test(name) ||
      (/^(billed|water|total|)$/.test(name) && unit !== ""))
  );
}

function canRead(field: NamedField, cell: string): boolean {
  if (field.control === "date") return kindOfCell(cell) === "date";
  if (field.control === "number") return isFigure(cell);
  return "value" in readField(field, answerFor(field, cell), { dateOrder: "mdy" });
}

/** A failed formula says nothing of what its column holds. */
export function mostlyReadable(field: NamedField, cells: readonly string[]): boolean {
  const filled = cells.filter((cell) => cell && !isErrorCell(cell)).slice(0, 50);
  return filled.filter((cell) => canRead(field, cell)).length * 2 >= filled.length;
}

/** A name is taken on trust. A label or another name must have cells that the field can read. */
function fieldRole(field: NamedField, water: boolean, given: boolean): Role {
  const { name, label, unit } = field;
  const own = simplifyName(wordsOf(name));
  const { isOwn, isOther } = namesOf(field);
  return {
    name,
    label,
    unit,
    unitOption: `unit.${name}`,
    fit(heading, _, cells) {
      const measure = readMeasure(heading.unit);
      const suits = unit && measure && (dimensionOf(measure) ?? unit.measure) === unit.measure;
      // Brackets may hold a note. A unit must suit the field, and an amount billed has none.
      const wrongUnit = heading.bracketed ? measure && name === BILLED : !suits;
      const names = wrongUnit ? [] : [heading.name];
      // Under “Meter” there may be serial numbers, while “Meter size” has the answers.
      if (simplifyName(heading.whole) === own)
        return field.options && !mostlyReadable(field, cells) ? FIT.loose : FIT.exact + 0.1;
      if (names.some((text) => simplifyName(text) === own))
        return heading.bracketed ? FIT.exact : FIT.exact - 0.1;
      const spellings = [heading.whole, ...names];
      // A choice's cells can be matched to its answers by hand.
      if (spellings.some(isOwn)) {
        if (mostlyReadable(field, cells)) return FIT.close;
        return field.options && !field.unasked ? FIT.loose + 0.2 : FIT.none;
      }
      const loosely =
        spellings.some(isOther) ||
        (water && isWater(heading) && (!measure || suits)) ||
        (name === "area" && suits && !heading.name);
      if (!loosely || given || !mostlyReadable(field, cells)) return FIT.none;
      const usual = /^(billed |total |water )?(usage|consumption)$/.test(heading.name);
      return FIT.loose + (usual ? 0.5 : 0.1);
    },
  };
}

function readingRole(name: string, label: string, unit: Unit, earlier: boolean): Role {
  return {
    name,
    label,
    unit,
    unitOption: `unit.${CURRENT}`,
    fit: (heading, kind) =>
      (!kind || kind === "figure") &&
      (SAYS.reading.test(heading.name) || /^(previous|current|prior|present)$/.test(heading.name)) &&
      !SAYS.aside.test(heading.name) &&
      SAYS.earlier.test(heading.name) === earlier
        ? FIT.loose + 0.1
        : FIT.none,
  };
}

/** The input that takes a row's water. */
export function waterField({ usage, fields }: Estimator): NamedField | undefined {
  return fields.find(({ name }) => name === (usage?.inputs[0] ?? "use"));
}

/** What the columns of a table of accounts can hold: an estimator's inputs, own rates and the amount billed. */
export function accountRoles(estimator: Estimator, defaults: Texts): Role[] {
  const water = waterField(estimator);
  const byName = (name: string, label: string): Role => ({
    name,
    label,
    fit: ({ whole, name: bare, bracketed }) =>
      simplifyName(bracketed ? bare : whole) === simplifyName(wordsOf(name)) ? FIT.exact : FIT.none,
  });
  return [
    ...estimator.fields
      // The date of a forecast changes no total, so a column of that name passes through.
      .filter(({ name }) => !(estimator.usage?.season && name === "asOf"))
      .map((field) => fieldRole(field, field === water, Boolean(textOf(defaults, field.name)))),
    fieldRole(
      { ...billedField(estimator.tariff.currency), name: BILLED, label: "Amount billed" },
      false,
      false,
    ),
    ...(water?.unit
      ? [
          readingRole(PREVIOUS, "Previous reading", water.unit, true),
          readingRole(CURRENT, "Current reading", water.unit, false),
          MULTIPLIER_ROLE,
        ]
      : []),
    ...(estimator.fields.some(({ unit }) => unit) ? [UNIT_ROLE] : []),
    fieldRole(priceRiseField, false, Boolean(textOf(defaults, priceRiseField.name))),
    ...[...estimator.rates].map(([key, { label }]) => byName(RATE_PREFIX + key, `Own rate: ${label}`)),
  ].filter(({ name }, at, all) => all.findIndex((role) => role.name === name) === at);
}
