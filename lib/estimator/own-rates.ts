import { RATE_PREFIX, type RateInfo } from "../billing/rates.ts";
import { type Field, type Inputs, type NamedField, optional, readField, textOf } from "../inputs/field.ts";
import { moneyField, plainField } from "../inputs/number-fields.ts";
import type { Decimal } from "../values/decimal.ts";
import type { Problem } from "../values/refusal.ts";
import type { Estimator } from "./estimator.ts";

export interface OwnRates {
  replaced: Map<string, Decimal>;
  /** A percentage. */
  rise?: Decimal;
  problems: Problem[];
}

export const priceRiseField = {
  name: "priceRise",
  ...optional(
    plainField({
      label: "Raise all prices by",
      hint: "Applies to each published price that you do not replace below.",
      noun: "%",
      max: 1000,
    }),
  ),
};

function rateField({ label, kind, positive, whole, max }: RateInfo): Field<Decimal | undefined> {
  const spec = { label, positive, whole, max: max ?? (kind === "percent" ? 1000 : 100_000_000) };
  return optional(
    kind === "price" ? moneyField(spec) : plainField({ ...spec, noun: kind === "percent" ? "%" : undefined }),
  );
}

function rateNamed(estimator: Estimator, name: string): RateInfo | undefined {
  return name.startsWith(RATE_PREFIX) ? estimator.rates.get(name.slice(RATE_PREFIX.length)) : undefined;
}

/** The field behind an input that changes rates. */
export function ownRateField(
  estimator: Estimator,
  name: string,
): (NamedField & Field<Decimal | undefined>) | undefined {
  if (name === priceRiseField.name) return priceRiseField;
  const info = rateNamed(estimator, name);
  return info && { name, ...rateField(info) };
}

export function isOwnRate(estimator: Estimator, name: string): boolean {
  return name === priceRiseField.name || rateNamed(estimator, name) !== undefined;
}

export function withPublishedRates<Value>(
  estimator: Estimator,
  inputs: Readonly<Record<string, Value>>,
): Record<string, Value> {
  return Object.fromEntries(Object.entries(inputs).filter(([name]) => !isOwnRate(estimator, name)));
}

export function readOwnRates(estimator: Estimator, inputs: Inputs): OwnRates {
  const own: OwnRates = { replaced: new Map(), problems: [] };
  for (const name of Object.keys(inputs)) {
    const field: Field<Decimal | undefined> | undefined = ownRateField(estimator, name);
    const text = field && textOf(inputs, name);
    if (!field || !text) continue;
    const read = readField(field, text);
    if ("error" in read) own.problems.push({ input: name, message: read.error });
    else if (field === priceRiseField) own.rise = read.value?.isZero() ? undefined : read.value;
    else if (read.value) own.replaced.set(name.slice(RATE_PREFIX.length), read.value);
  }
  return own;
}
