import { toLine, totalOf } from "../billing/charge.ts";
import { formatRate, RATE_PREFIX, RateBook } from "../billing/rates.ts";
import type { Inputs } from "../inputs/field.ts";
import type { Day } from "../values/calendar.ts";
import { formatList, formatNumber, plainMoney } from "../values/format.ts";
import { orRefused } from "../values/refusal.ts";
import type { Estimate, EstimateResult } from "./estimate.ts";
import type { Draft, Estimator } from "./estimator.ts";
import { type OwnRates, readOwnRates } from "./own-rates.ts";
import { describeAge } from "./rate-age.ts";
import { readInputs } from "./read-inputs.ts";

export interface EstimateOptions {
  /** Lets the estimate say how old its rates are. */
  today?: Day;
}

const NO_TAX = "No tax is added, as the published rates mention none.";

function finish(estimator: Estimator, draft: Draft, book: RateBook, today?: Day): Estimate {
  const total = plainMoney(totalOf(draft.charges));
  const notIncluded = draft.notIncluded ?? [];
  const { age, dated } = describeAge(book.set ?? estimator.rateSets[0], estimator, today);
  const estimate: Estimate = {
    estimator: estimator.id,
    total,
    currency: estimator.tariff.currency,
    period: draft.period,
    complete: notIncluded.length === 0,
    summary: draft.summary,
    figures: draft.figures ?? [],
    lines: draft.charges.map(toLine),
    apart: draft.apart?.map(toLine) ?? [],
    advice: draft.advice ?? [],
    notices: draft.notices ?? [],
    assumptions: [...(draft.assumptions ?? []), NO_TAX],
    notIncluded,
    rates: { age, dated, used: book.used },
  };
  if (draft.tiers) estimate.tiers = draft.tiers;
  if (draft.payment) estimate.payment = draft.payment;
  if (draft.bills) estimate.bills = draft.bills;
  if (draft.otherReading && draft.otherReading.total !== total) estimate.otherReading = draft.otherReading;
  return estimate;
}

/** Says which rates were changed, and puts the published figure beside each line that they moved. */
function markOwnRates(estimate: Estimate, own: OwnRates, published: Draft | undefined): void {
  const used = (key: string) => estimate.rates.used.find((rate) => rate.input === RATE_PREFIX + key);
  const changes = [...own.replaced.keys()].flatMap((key) => {
    const rate = used(key);
    if (!rate) estimate.notices.push(`Your figure for ${RATE_PREFIX}${key} is not used in this bill.`);
    return rate
      ? [
          `“${rate.label}” is ${formatRate(rate, rate.value)} (published: ${formatRate(rate, rate.published)})`,
        ]
      : [];
  });
  if (own.rise)
    changes.push(
      `${changes.length > 0 ? "other" : "all"} published prices are raised by ${formatNumber(own.rise)}%`,
    );
  if (changes.length === 0) return;

  estimate.rates.changed = { description: `Rates were changed: ${formatList(changes)}.` };
  if (!published) return;
  estimate.rates.changed.publishedTotal = plainMoney(totalOf(published.charges));
  const before = published.charges.map(toLine);
  for (const line of estimate.lines) {
    const { amount, working } = before.find(({ label }) => label === line.label) ?? {
      amount: "0.00",
      working: "not charged",
    };
    if (amount !== line.amount || working !== line.working) line.published = { amount, working };
  }
}

/** Text → checked inputs → rules and rates → estimate. */
export function runEstimator(
  estimator: Estimator,
  inputs: Inputs,
  options: EstimateOptions = {},
): EstimateResult {
  const read = readInputs(estimator, inputs);
  const own = readOwnRates(estimator, inputs);
  if (read.problems.length + own.problems.length > 0)
    return { ok: false, problems: [...read.problems, ...own.problems] };

  return orRefused(() => {
    const book = new RateBook(own.replaced, own.rise);
    const estimate = finish(estimator, estimator.calculate(read.values, book), book, options.today);
    estimate.notices.push(...read.notices);
    if (own.rise || own.replaced.size > 0) {
      const published = orRefused(() => estimator.calculate(read.values, new RateBook()));
      markOwnRates(estimate, own, "ok" in published ? undefined : published);
    }
    return { ok: true, estimate };
  });
}
