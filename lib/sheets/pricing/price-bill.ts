import type { Charge } from "../../billing/charge.ts";
import { formatSpan, prorate } from "../../billing/proration.ts";
import type { RateBook } from "../../billing/rate-book.ts";
import type { Tiers } from "../../billing/tiers.ts";
import type { Omission } from "../../estimator/estimate.ts";
import { formatDay } from "../../values/calendar.ts";
import { type Decimal, percentOf, sum, toCents } from "../../values/decimal.ts";
import { formatList, formatMoney, formatNumber } from "../../values/format.ts";
import { t } from "../../values/words.ts";
import type { Adjustment, FixedCharge, Sheet, SheetCharge } from "../sheet.ts";
import { applies, type Priced, type Pricing, resolve, sourceOf, unpriced } from "./figures.ts";
import { type LedgerEntry, subtotal, weightOf } from "./ledger.ts";
import type { Period, Stretch } from "./period.ts";
import { roundedAmount } from "./rounding.ts";
import { scaledAmount } from "./scale.ts";
import { priceVolume } from "./volume-charge.ts";

/** Stretches in a row over which a charge comes to the same. */
interface Run {
  priced: Priced;
  stretches: Stretch[];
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

function priceCharge(pricing: Pricing, charge: SheetCharge): Priced {
  if (!applies(pricing, charge)) return { lines: [] };
  return charge.kind === "volume" ? priceVolume(pricing, charge) : priceFixed(pricing, charge);
}

/** What must be alike for two stretches to share their lines. */
function gist({ lines, notIncluded }: Priced): string {
  const shown = lines.map(({ label, amount, working, basis }) => [label, amount, working, basis]);
  return JSON.stringify([shown, notIncluded?.length]);
}

function runsOf(pricings: readonly Pricing[], charge: SheetCharge): Run[] {
  const runs: Run[] = [];
  for (const pricing of pricings) {
    const priced = priceCharge(pricing, charge);
    const last = runs.at(-1);
    if (last && gist(last.priced) === gist(priced)) {
      last.priced = priced;
      last.stretches.push(pricing.stretch);
    } else runs.push({ priced, stretches: [pricing.stretch] });
  }
  return runs;
}

function datesOf(stretches: readonly Stretch[]): string {
  const [first = "", last = ""] = [stretches[0]?.span?.first, stretches.at(-1)?.span?.last];
  return first === last ? formatDay(first) : formatSpan({ first, last });
}

/** A run's share of a line that was priced for the whole bill. */
function partOf(line: Charge, { stretches }: Run, all: readonly Stretch[]): Charge {
  if (stretches.length === all.length) return line;
  const part = prorate(line, { served: weightOf(stretches), days: weightOf(all) });
  return {
    ...part,
    label: `${line.label}, ${datesOf(stretches)}`,
    tier: line.tier && { ...line.tier, chart: `${line.tier.chart}, ${datesOf(stretches)}` },
    basis: line.basis,
  };
}

/** Taxes, discounts, minimums and maximums, each worked out from the entries of the charges that it names. */
function adjust(
  sheet: Sheet,
  charge: Adjustment,
  runs: readonly Run[],
  above: readonly LedgerEntry[],
  all: readonly Stretch[],
): Omit<LedgerEntry, "charge">[] {
  const { kind, of, named } = charge;
  const entries = above.filter((entry) => of.includes(entry.charge));
  const what = (base: Decimal): string =>
    named.length > 0
      ? t`${formatMoney(base, sheet.currency)} for ${formatList(named.map((name) => `“${name}”`))}`
      : formatMoney(base, sheet.currency);
  const given = runs.flatMap((run) => run.priced.lines.map((line) => ({ run, line })));
  if (kind === "percent" || kind === "discount") {
    return given.map(({ run: { stretches }, line: { label, source, amount: percent } }) => {
      const whole = stretches.length === all.length;
      const base = subtotal(sheet, entries, whole ? undefined : stretches);
      const amount = percentOf(percent, base).times(kind === "discount" ? -1 : 1);
      const working =
        kind === "discount"
          ? t`${formatNumber(percent)}% off ${what(base)}`
          : t`${formatNumber(percent)}% of ${what(base)}`;
      return {
        stretches,
        line: { label: whole ? label : `${label}, ${datesOf(stretches)}`, source, amount, working },
      };
    });
  }
  const stretches = given.flatMap(({ run }) => run.stretches);
  const bounds = given.map(({ run, line }) => partOf(line, run, all));
  const base = subtotal(sheet, entries, stretches.length === all.length ? undefined : stretches);
  const amount = roundedAmount(sum(bounds.map((bound) => bound.amount)), charge.round).minus(base);
  const source = bounds.at(-1)?.source;
  if (!source || !(kind === "minimum" ? toCents(amount).gt(0) : toCents(amount).lt(0))) return [];
  const bound = formatList(bounds.map((each) => each.working));
  const working =
    kind === "minimum"
      ? t`The minimum is ${bound}, less the ${what(base)} charged above`
      : t`The maximum is ${bound}, less the ${what(base)} charged above`;
  return [{ stretches, line: { label: charge.name, source, amount, working } }];
}

export interface PricedBill {
  entries: LedgerEntry[];
  notIncluded: Omission[];
  assumptions: string[];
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
  const pricings = all.map((stretch): Pricing => ({ sheet, values, book, days, stretch }));
  const bill: PricedBill = { entries: [], notIncluded: [], assumptions: [], charts: [], split: false };
  sheet.charges.forEach((charge, at) => {
    const runs = runsOf(pricings, charge);
    const own =
      charge.kind === "amount" || charge.kind === "volume"
        ? runs.flatMap((run) =>
            run.priced.lines.map((line) => ({ line: partOf(line, run, all), stretches: run.stretches })),
          )
        : adjust(sheet, charge, runs, bill.entries, all);
    bill.entries.push(...own.map((entry) => ({ ...entry, charge: at })));
    bill.split ||= runs.length > 1;
    for (const { priced, stretches } of runs) {
      const dated = (label: string): string => (runs.length > 1 ? `${label}, ${datesOf(stretches)}` : label);
      bill.notIncluded.push(
        ...(priced.notIncluded ?? []).map((omission) => ({ ...omission, label: dated(omission.label) })),
      );
      bill.assumptions.push(...(priced.assumptions ?? []));
      if (priced.tiers)
        bill.charts.push({
          ...priced.tiers,
          title: dated(charge.name),
          ...(runs.length > 1 && { share: t`${weightOf(stretches)} of ${weightOf(all)} days` }),
        });
    }
  });
  return bill;
}
