import { type Currency, type Decimal, ONE, percentOf, sum, toCents } from "../values/decimal.ts";
import {
  formatMoney,
  formatNumber,
  formatPrice,
  formatQuantity,
  formatUnitPrice,
  plainMoney,
  plainNumber,
  singular,
} from "../values/format.ts";
import { t } from "../values/words.ts";
import type { Rate } from "./rates.ts";

/** A line of a bill before it is rounded. */
export interface Charge {
  label: string;
  amount: Decimal;
  source: string;
  working: string;
  /** How a rate sheet came to the quantity, which follows the working. */
  basis?: string;
  quantity?: Decimal;
  unit?: string;
  rate?: Decimal;
  tier?: TierMark;
}

/** The part of a staircase that a line pays for: its blocks' `step` or else their `series`, and its `title`. */
export interface TierMark {
  step: string;
  chart?: string;
}

/** A line as an `Estimate` carries it. */
export interface Line {
  label: string;
  amount: string;
  /** The document and clause. */
  source: string;
  /** The arithmetic, in words and figures. */
  working: string;
  quantity?: string;
  unit?: string;
  rate?: string;
  tier?: TierMark;
  /** The same line under the published rates, where the customer's own rates changed it. */
  published?: { amount: string; working: string };
}

/** Quantity × rate. With `$` as the unit, the rate is a fraction of a cost. */
export function perUnit(label: string, quantity: Decimal, unit: string, rate: Rate): Charge {
  return {
    label,
    amount: quantity.times(rate.value),
    source: rate.source,
    working: `${formatQuantity(quantity, unit)} × ${formatUnitPrice(rate.value, unit)}`,
    quantity,
    unit,
    rate: rate.value,
  };
}

export function once(label: string, unit: string, rate: Rate): Charge {
  return perUnit(label, ONE, unit, rate);
}

/** The charge, or nothing when there is none of the quantity. The rate is looked up only if needed. */
export function ifAny(label: string, quantity: Decimal, unit: string, rate: () => Rate): Charge[] {
  return quantity.isZero() ? [] : [perUnit(label, quantity, unit, rate())];
}

export function shareOf(label: string, percent: Rate, whole: Decimal): Charge {
  return {
    label,
    amount: percentOf(percent.value, whole),
    source: percent.source,
    working: t`${formatNumber(percent.value)}% of ${formatMoney(whole)}`,
  };
}

export function asCredit(charge: Charge): Charge {
  return { ...charge, amount: charge.amount.negated(), ...(charge.rate && { rate: charge.rate.negated() }) };
}

export function atLeast(minimum: Rate, charge: Charge): Charge {
  if (charge.amount.gte(minimum.value)) return charge;
  return {
    label: charge.label,
    amount: minimum.value,
    source: minimum.source,
    working: t`${formatPrice(minimum.value)} minimum, as ${charge.working} is less`,
  };
}

/** Each line is rounded, and the total is the sum of the lines. */
export function totalOf(charges: readonly Charge[], currency?: Currency): Decimal {
  return sum(charges.map((charge) => toCents(charge.amount, currency)));
}

export function toLine(
  { label, amount, source, working, quantity, unit, rate, tier }: Charge,
  currency?: Currency,
): Line {
  const line: Line = { label, amount: plainMoney(amount, currency), source, working };
  if (quantity && unit && rate) {
    line.quantity = plainNumber(quantity);
    line.unit = singular(unit);
    line.rate = plainNumber(rate);
  }
  if (tier) line.tier = tier;
  return line;
}

export function isSameTier(one: TierMark | undefined, other: TierMark | undefined): boolean {
  return one !== undefined && one.step === other?.step && one.chart === other.chart;
}
