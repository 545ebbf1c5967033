import { RATE_PREFIX } from "../billing/rates.ts";
import type { Estimator } from "../estimator/estimator.ts";
import { priceRiseField } from "../estimator/own-rates.ts";
import { billedField } from "../inputs/billed-field.ts";
import { simplifyName } from "../inputs/choice-fields.ts";
import { type NamedField, readField, textOf, type Texts } from "../inputs/field.ts";
import { isFigure, kindOfCell } from "../tables/cells.ts";
import { type Heading, SAYS, wordsOf } from "../tables/headings.ts";
import { FIT, MULTIPLIER_ROLE, type Role, UNIT_ROLE } from "../tables/roles.ts";
import { dimensionOf, readMeasure } from "../tables/measures.ts";
import type { Unit } from "../values/units.ts";

export const BILLED = "billed";
/** The water may come as two readings, in place of an amount. */
export const PREVIOUS = "previousReading";
export const CURRENT = "currentReading";

/** What billing systems call the inputs, besides their own names and labels. */
const OTHER_NAMES: Readonly<Record<string, RegExp>> = {
  [BILLED]:
    /^((total |actual )?(amount |amt )?billed( amount| amt| total)?|(actual|total) bill( amount)?|bill (amount|amt|total)|current charges|amount charged|invoice (amount|total))$/,
  cust_class: /^((cust|customer|account|rate|user|service) )?(class|category|type)( code)?$(?<!^type)/,
  meter_size: /^(meter|service) size$|^size$/,
  hhsize: /^(household( size)?|people|persons|occupants|residents)$/,
  irr_area: /^(irrigated|irrigable|landscaped?) area$/,
  days_in_period: /^((billing|service|bill) )?days( billed| of service)?$/,
  days: /^(billing|service|bill) days$|^days (billed|of service)$/,
  from: /^((previous|prev|prior|last) read(ing)?|(service |period |bill |billing )?(from|start|begin))( date)?$/,
  to: /^((current |curr |present )?read(ing)? date|(service |period |bill |billing )?(to|end)( date)?)$/,
  units: /^(homes|dwellings|(dwelling|residential|living) units)$/,
  area: /^(acreage|(irrigated |parcel |land )(area|size))$/,
  year: /^(bill|billing|rate|fiscal) year$/,
  month: /^(bill|billing|service) (month|period)$/,
  interpretation: /^reading of (the )?unclear passage$/,
  billDate: /^(billing|invoice|statement) date$|^date billed$/,
  serviceStart: /^service (from|begin)( date)?$/,
  serviceEnd: /^service (to|stop)( date)?$/,
};

/** Without the words that one heading has and another leaves out. */
function gist(words: string): string {
  return words
    .split(" ")
    .filter((word) => !/^(the|your|a|of|on|in|number|date|total|count|this)$/.test(word))
    .sort()
    .join(" ");
}

function isWater({ name, unit }: Heading): boolean {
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
  return "value" in readField(field, cell, { dateOrder: "mdy" });
}

/** A name is taken on trust. A label or another name must have cells that the field can read. */
function fieldRole(field: NamedField, water: boolean, given: boolean): Role {
  const { name, label, unit } = field;
  const [own, gists] = [simplifyName(wordsOf(name)), [name, label].map((text) => gist(wordsOf(text)))];
  const others = Object.hasOwn(OTHER_NAMES, name) ? OTHER_NAMES[name] : undefined;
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
      if (simplifyName(heading.whole) === own) return FIT.exact + 0.1;
      if (names.some((text) => simplifyName(text) === own))
        return heading.bracketed ? FIT.exact : FIT.exact - 0.1;
      const filled = cells.filter(Boolean).slice(0, 50);
      if (filled.filter((cell) => canRead(field, cell)).length * 2 < filled.length) return FIT.none;
      const spellings = [heading.whole, ...names];
      if (spellings.some((text) => gist(text) && gists.includes(gist(text)))) return FIT.close;
      const loosely =
        spellings.some((text) => others?.test(text)) ||
        (water && isWater(heading) && (!measure || suits)) ||
        (name === "area" && suits && !heading.name);
      if (!loosely || given) return FIT.none;
      return /^(billed |total |water )?(usage|consumption)$/.test(heading.name) ? FIT.loose + 0.5 : FIT.loose;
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
        ? FIT.loose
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
    ...estimator.fields.map((field) =>
      fieldRole(field, field === water, Boolean(textOf(defaults, field.name))),
    ),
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
    byName(priceRiseField.name, priceRiseField.label),
    ...[...estimator.rates].map(([key, { label }]) => byName(RATE_PREFIX + key, `Own rate: ${label}`)),
  ].filter(({ name }, at, all) => all.findIndex((role) => role.name === name) === at);
}
