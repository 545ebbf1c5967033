import { atLeast, type Charge, perUnit } from "../../billing/charge.ts";
import type { Rate } from "../../billing/rates.ts";
import type { Omission } from "../../estimator/estimate.ts";
import { type Decimal, ONE, percentOf, toCents } from "../../values/decimal.ts";
import { formatMoney, formatNumber } from "../../values/format.ts";
import { t } from "../../values/words.ts";

export interface Work {
  label: string;
  source: string;
  /** Labour, materials and contractors, for each time; undefined when it is not known. */
  direct: Decimal | undefined;
  minimum?: Rate;
  times?: Decimal;
}

/** Section D: direct costs plus overhead, added once. Without the direct cost, only a minimum is known. */
export function actualCost(
  { label, source, direct, minimum, times = ONE }: Work,
  overhead: Rate,
): { charge?: Charge; omission?: Omission } {
  const percent = formatNumber(overhead.value);
  if (!direct) {
    const reason = t`It is charged at the district's direct cost plus ${percent}%. Ask for a quote, and enter it.`;
    return {
      charge: minimum && perUnit(t`${label}, minimum`, times, "time|times", minimum),
      omission: { label: minimum ? t`${label}, above the minimum` : label, reason, source },
    };
  }
  const cost = {
    label,
    source,
    amount: direct.plus(percentOf(overhead.value, direct)),
    working: t`${formatMoney(direct)} direct cost plus ${percent}%`,
  };
  const each = minimum ? atLeast(minimum, cost) : cost;
  return {
    charge: times.eq(1)
      ? each
      : {
          ...each,
          amount: toCents(each.amount).times(times),
          working: `${formatNumber(times)} × (${each.working})`,
        },
  };
}
