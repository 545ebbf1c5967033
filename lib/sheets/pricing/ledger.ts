import { type Charge, totalOf } from "../../billing/charge.ts";
import { type Decimal, sum } from "../../values/decimal.ts";
import { formatMoney } from "../../values/format.ts";
import { t } from "../../values/words.ts";
import type { Sheet } from "../sheet.ts";
import type { Stretch } from "./period.ts";
import { describeRule, rounded, roundedAmount } from "./rounding.ts";

/** A line before rounding, with the charge and the stretches of the bill that it belongs to. */
export interface LedgerEntry {
  line: Charge;
  /** The charge's place in the sheet. */
  charge: number;
  stretches: readonly Stretch[];
}

export function weightOf(stretches: readonly Stretch[]): number {
  return stretches.reduce((total, { weight }) => total + weight, 0);
}

/** The entries that the utility adds up before it rounds. */
function groupsOf({ round, charges }: Sheet, entries: readonly LedgerEntry[]): LedgerEntry[][] {
  const groups = new Map<unknown, LedgerEntry[]>();
  for (const entry of entries) {
    const { charge } = entry;
    const key = { line: entry, charge, service: charges[charge]?.service ?? charge, bill: "" }[
      round.once ?? "line"
    ];
    groups.set(key, [...(groups.get(key) ?? []), entry]);
  }
  return [...groups.values()];
}

function exactSum(entries: readonly LedgerEntry[]): Decimal {
  return sum(entries.map(({ line }) => line.amount));
}

function groupTotal(sheet: Sheet, group: readonly LedgerEntry[]): Decimal {
  return roundedAmount(exactSum(group), (sheet.charges[group[0]?.charge ?? 0] ?? sheet).round);
}

/** What some entries come to, as far as the utility has rounded them by then. With `within`, for those days alone. */
export function subtotal(
  sheet: Sheet,
  entries: readonly LedgerEntry[],
  within?: readonly Stretch[],
): Decimal {
  const own = groupsOf(sheet, entries).map((group) => {
    const exact = exactSum(group);
    const whole = sheet.round.once === "bill" ? exact : groupTotal(sheet, group);
    if (!within || exact.isZero()) return whole;
    const parts = group.map(({ line, stretches }) =>
      line.amount
        .times(weightOf(stretches.filter((stretch) => within.includes(stretch))))
        .dividedBy(weightOf(stretches)),
    );
    return whole.times(sum(parts)).dividedBy(exact);
  });
  return sum(own);
}

const ROUNDED_ONCE: Partial<Record<string, string>> = {
  charge: t`The utility rounds each charge once, and not each line`,
  service: t`The utility rounds each service once, and not each line`,
  bill: t`The utility rounds the bill once, and not each line`,
};

/** The rounded lines. Where the utility rounds a sum, a line of its own carries the difference. */
export function roundedLines(sheet: Sheet, entries: readonly LedgerEntry[], source: string): Charge[] {
  const { round, charges, currency } = sheet;
  const lines = entries.map(({ line: { basis, ...line }, charge }) => ({
    ...line,
    working: basis ? `${line.working}. ${basis}` : line.working,
    amount: roundedAmount(line.amount, (charges[charge] ?? sheet).round),
  }));
  const summed = sum(groupsOf(sheet, entries).map((group) => groupTotal(sheet, group)));
  const total = rounded(summed, round.total);
  const amount = total.minus(totalOf(lines));
  if (amount.isZero()) return lines;
  const working =
    round.total && !total.eq(summed)
      ? t`The total of ${formatMoney(summed, currency)} is ${describeRule(round.total)}`
      : (ROUNDED_ONCE[round.once ?? "charge"] ?? "");
  return [...lines, { label: t`Rounding`, amount, source, working }];
}
