import type { RateSet } from "../billing/rates.ts";
import { type Day, formatMonth, yearOf } from "../values/calendar.ts";
import { formatList, formatQuantity } from "../values/format.ts";
import type { RatesUsed } from "./estimate.ts";
import type { Estimator } from "./estimator.ts";

const COMPARE = "They may have been replaced: compare them with a recent bill.";

function wholeYears(from: Day, to: Day): number {
  return yearOf(to) - yearOf(from) - (to.slice(5) < from.slice(5) ? 1 : 0);
}

function introduce(sets: readonly RateSet[], latest: RateSet, today?: Day): string {
  if (latest.about) return latest.about;
  const name = `These are the ${formatList(sets.map(({ label }) => label))} rates`;
  if (!today) return `${name}.`;
  if (sets.length > 1)
    return latest.from > today ? `${name}. The ${latest.label} ones have not started yet.` : `${name}.`;
  if (latest.from > today) return `${name}, which have not started yet.`;
  const years = wholeYears(latest.from, today);
  return years < 1
    ? `${name}, less than a year old.`
    : `${name}, ${formatQuantity(String(years), "year|years")} old.`;
}

/** Says how old the rates of a bill are, and whether they have been or may have been replaced. */
export function describeAge(
  sets: readonly RateSet[],
  { rateSets, tariff }: Pick<Estimator, "rateSets" | "tariff">,
  today?: Day,
): Pick<RatesUsed, "age" | "dated"> {
  const latest = sets.at(-1);
  if (!latest)
    return { age: "The date of these rates is not known, so they may have been replaced.", dated: true };
  const opening = introduce(sets, latest, today);
  if (today && latest.from > today) return { age: opening, dated: false };

  const next = rateSets.find((later) => later.from > latest.from);
  if (next) {
    return !today || next.from <= today
      ? { age: `${opening} There are newer rates for ${next.label}.`, dated: true }
      : { age: `${opening} New rates start in ${next.label}.`, dated: false };
  }
  if (tariff.successor) return { age: `${opening} ${tariff.successor}`, dated: true };
  const dated = !today || wholeYears(latest.confirmed ?? latest.from, today) > 0;
  return { age: dated ? `${opening} ${COMPARE}` : opening, dated };
}

/** A notice for a bill that ends over a year after its rates began, unless later rates show that they still held. */
export function describeOverrun(
  set: RateSet | undefined,
  { rateSets }: Estimator,
  lastDay: Day | undefined,
): string | undefined {
  if (!set || !lastDay || wholeYears(set.from, lastDay) < 1) return undefined;
  const later = rateSets.filter(({ from }) => from > set.from);
  const current = later.findLast(({ from }) => from <= lastDay);
  if (current)
    return `This bill falls under the ${current.label} rates, but is priced at those of ${set.label}.`;
  return later.length > 0
    ? undefined
    : `The rates for ${formatMonth(lastDay)} are not known, so this bill is priced at those of ${set.label}.`;
}
