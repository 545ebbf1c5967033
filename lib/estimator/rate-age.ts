import type { RateSet } from "../billing/rates.ts";
import { type Day, yearOf } from "../values/calendar.ts";
import type { RatesUsed } from "./estimate.ts";
import type { Estimator } from "./estimator.ts";

function wholeYears(from: Day, to: Day): number {
  return yearOf(to) - yearOf(from) - (to.slice(5) < from.slice(5) ? 1 : 0);
}

/** Says how old a set of rates is, and whether it has been or may have been replaced. */
export function describeAge(
  set: RateSet | undefined,
  { rateSets, tariff }: Estimator,
  today?: Day,
): Pick<RatesUsed, "age" | "dated"> {
  if (!set)
    return { age: "The date of these rates is not known, so they may have been replaced.", dated: true };
  const name = `These are the ${set.label} rates`;
  if (today && set.from > today) return { age: `${name}, which have not started yet.`, dated: false };

  const years = today ? wholeYears(set.from, today) : undefined;
  const old =
    years === undefined
      ? ""
      : years < 1
        ? ", less than a year old"
        : `, ${years} ${years === 1 ? "year" : "years"} old`;
  const next = rateSets.find((later) => later.from > set.from);
  if (next) {
    const started = !today || next.from <= today;
    return {
      age: `${name}${old}. ${started ? "There are newer rates for" : "New rates start in"} ${next.label}.`,
      dated: started,
    };
  }
  if (tariff.successor) return { age: `${name}${old}. ${tariff.successor}`, dated: true };
  const dated = years !== 0;
  return {
    age: `${name}${old}.${dated ? " They may have been replaced: compare them with a recent bill." : ""}`,
    dated,
  };
}
