import { type Currency, Decimal, settle, toCents } from "../../values/decimal.ts";
import { formatNumber } from "../../values/format.ts";
import { t } from "../../values/words.ts";
import type { Rounding, RoundingRule } from "../sheet.ts";

const WAYS = {
  nearest: Decimal.ROUND_HALF_UP,
  down: Decimal.ROUND_DOWN,
  up: Decimal.ROUND_UP,
  even: Decimal.ROUND_HALF_EVEN,
};

export function rounded(value: Decimal, rule: RoundingRule | undefined): Decimal {
  return rule ? settle(value).toNearest(rule.step, WAYS[rule.way]) : value;
}

export function roundedAmount(value: Decimal, { amounts }: Rounding, currency: Currency): Decimal {
  return toCents(rounded(value, amounts), currency);
}

/** `rounded down to 1,000`. */
export function describeRule({ step, way }: RoundingRule): string {
  const size = formatNumber(step, 8);
  if (way === "down") return t`rounded down to a multiple of ${size}`;
  return way === "up" ? t`rounded up to a multiple of ${size}` : t`rounded to the nearest ${size}`;
}
