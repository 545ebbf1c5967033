import type { Charge } from "../../billing/charge.ts";
import { prorate } from "../../billing/proration.ts";
import type { RateBook } from "../../billing/rate-book.ts";
import type { Tiers } from "../../billing/tiers.ts";
import type { Omission } from "../../estimator/estimate.ts";
import { Decimal, percentOf, sum, toCents } from "../../values/decimal.ts";
import { formatList, formatMoney, formatNumber } from "../../values/format.ts";
import { t } from "../../values/words.ts";
import type { Adjustment, FixedCharge, Sheet, SheetCharge } from "../sheet.ts";
import { type Priced, type Pricing, resolve, sourceOf, unpriced } from "./figures.ts";
import { Ledger, type LedgerEntry, repeated, type Subtotal } from "./ledger.ts";
import { type Period, type Stretch, weightOf } from "./period.ts";
import { roundedAmount } from "./rounding.ts";
import { datesOf, gatherRepeats, type Repeats, type Run, runsOf } from "./runs.ts";
import { scaledAmount } from "./scale.ts";
import { priceVolume } from "./volume-charge.ts";

/** Where a bill could have more lines than this, periods that are alike share theirs. */
const MOST_LINES_APART = 2000;

/** What the charges of one bill have in common. */
interface Billing {
  sheet: Sheet;
  ledger: Ledger;
  /** The weight of all its stretches. */
  days: number;
  gather: typeof gatherRepeats;
}

function priceFixed(pricing: Pricing, charge: FixedCharge | Adjustment): Priced {
  const rate = resolve(pricing, charge.figure);
  if (rate === "none") return { lines: [] };
  if (rate === "unknown") return { lines: [], notIncluded: [unpriced(pricing, charge)] };
  const head = { label: charge.name, source: sourceOf(pricing, charge) };
  // A percentage stands as the amount, until the charges that it is of have been priced.
  if (charge.kind === "percent" || charge.kind === "discount")
    return { lines: [{ ...head, amount: rate, working: "" }] };
  const { value, words, by } = scaledAmount(pricing, rate, charge.per, charge.round);
  if (by?.quantity.isZero() && charge.kind === "amount") return { lines: [] };
  return { lines: [{ ...head, amount: value, working: words, ...(by && { ...by, rate }) }] };
}

function entryOf(repeats: Repeats, lines: Charge[]): LedgerEntry {
  return { lines, runs: repeats.map(({ stretches }) => stretches) };
}

/** One run's share of the lines that were priced for the whole bill. */
function partsOf({ days }: Billing, repeats: Repeats): Charge[] {
  const [{ priced, source, stretches }] = repeats;
  const served = weightOf(stretches);
  if (served === days) return priced.lines.map((line) => ({ ...line, source }));
  const dates = datesOf(repeats);
  return priced.lines.map((line) => {
    const { amount, working } = prorate(line, { served, days });
    const tier = line.tier && { step: line.tier.step, chart: `${line.tier.chart}, ${dates}` };
    return { label: `${line.label}, ${dates}`, source, amount, working, tier, basis: line.basis };
  });
}

function describeBase({ sheet }: Billing, { named }: Adjustment): (base: Decimal) => string {
  const names = formatList(named.map((name) => `“${name}”`));
  return (base) =>
    names ? t`${formatMoney(base, sheet.currency)} for ${names}` : formatMoney(base, sheet.currency);
}

/** What the charges that an adjustment names come to over some of the bill's stretches. */
function baseIn({ days }: Billing, { amount, within }: Subtotal, stretches: readonly Stretch[]): Decimal {
  return weightOf(stretches) === days ? amount : new Decimal(within(stretches));
}

/** A tax, a surcharge or a discount. */
function percentEntries(billing: Billing, charge: Adjustment, runs: readonly Run[]): LedgerEntry[] {
  const subtotal = billing.ledger.subtotal(charge.of);
  const what = describeBase(billing, charge);
  const discount = charge.kind === "discount";
  return billing
    .gather(runs, ({ stretches }) => subtotal.within(stretches))
    .map((repeats) => {
      const [{ priced, source, stretches }] = repeats;
      const lines = priced.lines.map(({ label, amount: percent }) => {
        const base = baseIn(billing, subtotal, stretches);
        return {
          label: runs.length === 1 ? label : `${label}, ${datesOf(repeats)}`,
          source,
          amount: percentOf(percent, base).times(discount ? -1 : 1),
          working: discount
            ? t`${formatNumber(percent)}% off ${what(base)}`
            : t`${formatNumber(percent)}% of ${what(base)}`,
        };
      });
      return entryOf(repeats, lines);
    });
}

/** A minimum or a maximum, which holds over all the days that have one. */
function boundEntries(billing: Billing, charge: Adjustment, runs: readonly Run[]): LedgerEntry[] {
  const bounded = runs.filter(({ priced }) => priced.lines.length > 0);
  const source = bounded.at(-1)?.source;
  if (!source) return [];
  const { currency } = billing.sheet;
  const stretches = bounded.flatMap((run) => run.stretches);
  const bounds = billing
    .gather(bounded)
    .flatMap((repeats) => partsOf(billing, repeats).map((line) => repeated(line, repeats.length)));
  const base = baseIn(billing, billing.ledger.subtotal(charge.of), stretches);
  const amount = roundedAmount(sum(bounds.map((bound) => bound.amount)), charge.round, currency).minus(base);
  const minimum = charge.kind === "minimum";
  if (!(minimum ? toCents(amount, currency).gt(0) : toCents(amount, currency).lt(0))) return [];
  const bound = formatList(bounds.map((each) => each.working));
  const charged = describeBase(billing, charge)(base);
  const working = minimum
    ? t`The minimum is ${bound}, less the ${charged} charged above`
    : t`The maximum is ${bound}, less the ${charged} charged above`;
  return [{ runs: [stretches], lines: [{ label: charge.name, source, amount, working }] }];
}

function entriesOf(billing: Billing, charge: SheetCharge, runs: readonly Run[]): LedgerEntry[] {
  if (charge.kind === "amount" || charge.kind === "volume")
    return billing.gather(runs).map((repeats) => entryOf(repeats, partsOf(billing, repeats)));
  if (charge.kind === "percent" || charge.kind === "discount") return percentEntries(billing, charge, runs);
  return boundEntries(billing, charge, runs);
}

export interface PricedBill {
  ledger: Ledger;
  notIncluded: Omission[];
  assumptions: Set<string>;
  /** Of each charge by volume. */
  charts: Tiers[];
  /** Whether any charge differs between the bill's stretches. */
  split: boolean;
}

/** Prices each charge for the whole bill at each stretch's rates, and gives each stretch its share by days. */
export function priceBill(
  sheet: Sheet,
  values: Pricing["values"],
  book: RateBook,
  { days, stretches: all }: Period,
): PricedBill {
  const printed: Pricing["printed"] = new Map();
  const pricings = all.map((stretch): Pricing => ({ sheet, values, book, days, stretch, printed }));
  const ledger = new Ledger(sheet);
  const tiers = sheet.charges.flatMap((charge) => (charge.kind === "volume" ? charge.tiers : []));
  const long = all.length * (sheet.charges.length + tiers.length) > MOST_LINES_APART;
  const gather: Billing["gather"] = long ? gatherRepeats : (runs) => runs.map((run) => [run]);
  const billing: Billing = { sheet, ledger, days: weightOf(all), gather };
  const bill: PricedBill = { ledger, notIncluded: [], assumptions: new Set(), charts: [], split: false };
  sheet.charges.forEach((charge, at) => {
    const runs = runsOf(pricings, charge, (pricing) =>
      charge.kind === "volume" ? priceVolume(pricing, charge) : priceFixed(pricing, charge),
    );
    ledger.enter(at, entriesOf(billing, charge, runs));
    const split = runs.length > 1;
    bill.split ||= split;
    for (const repeats of gather(runs)) {
      const [{ priced, source, stretches }] = repeats;
      const dated = (label: string): string => (split ? `${label}, ${datesOf(repeats)}` : label);
      for (const omission of priced.notIncluded ?? [])
        bill.notIncluded.push({ ...omission, label: dated(omission.label), source });
      for (const assumption of priced.assumptions ?? []) bill.assumptions.add(assumption);
      if (priced.tiers)
        bill.charts.push({
          ...priced.tiers,
          title: dated(charge.name),
          ...(split && { share: t`${weightOf(stretches) * repeats.length} of ${billing.days} days` }),
        });
    }
  });
  return bill;
}
