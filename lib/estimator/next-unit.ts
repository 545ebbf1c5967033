import { isSet } from "../inputs/field.ts";
import { Decimal } from "../values/decimal.ts";
import { formatMoney, formatQuantity, plainMoney, singular } from "../values/format.ts";
import type { Refused } from "../values/refusal.ts";
import type { Unit } from "../values/units.ts";
import type { Estimate } from "./estimate.ts";
import type { Outcome, Usage } from "./estimator.ts";

/** One gallon or litre costs less than a cent, so they are priced by the thousand, and cubic feet by the hundred. */
function stepFor({ size }: Unit): number {
  return Number(size) < 0.01 ? 1000 : Number(size) < 0.1 ? 100 : 1;
}

/** Prices the bill again with a little more water, so that every surcharge, tax and jump is in the answer. */
export function addNextUnit(
  estimate: Estimate,
  { inputs, unit, noun }: Usage,
  values: Readonly<Record<string, unknown>>,
  price: (values: Record<string, unknown>) => Outcome | Refused,
): void {
  const { tiers, currency } = estimate;
  const input = inputs.findLast((name) => isSet(values[name])) ?? inputs[0];
  const use = values[input];
  if (!tiers || !(use instanceof Decimal)) return;
  const step = stepFor(unit);
  const more = price({ ...values, [input]: use.plus(step) });
  if ("ok" in more || more.omitted > estimate.notIncluded.length) return;

  const cost = more.total.minus(estimate.total);
  const next = `The next ${step === 1 ? singular(unit.name) : formatQuantity(String(step), unit.name)} of ${noun}`;
  const sentence = cost.isZero()
    ? `${next} adds nothing to the bill.`
    : cost.isNegative()
      ? `${next} lowers the bill by ${formatMoney(cost.negated(), currency)}.`
      : `${next} costs ${formatMoney(cost, currency)}.`;
  estimate.nextUnit = { quantity: String(step), cost: plainMoney(cost) };
  tiers.outlook = `${tiers.outlook} ${sentence}`.trim();
}
