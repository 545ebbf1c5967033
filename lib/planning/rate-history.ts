import type { Estimate } from "../estimator/estimate.ts";
import type { Estimator } from "../estimator/estimator.ts";
import { withPublishedRates } from "../estimator/own-rates.ts";
import { readInputs } from "../estimator/read-inputs.ts";
import { runEstimator } from "../estimator/run-estimator.ts";
import type { Texts } from "../inputs/field.ts";
import { lastDayOf } from "../values/calendar.ts";

/** The same property in an ordinary, whole period. */
export function ordinaryInputs({ fields }: Estimator, inputs: Texts): Texts {
  const oneOff = new Set(fields.filter((field) => field.oneOff).map(({ name }) => name));
  return Object.fromEntries(Object.entries(inputs).filter(([name]) => !oneOff.has(name)));
}

/** The same bill under another set of published rates. A part period keeps its days, and moves to that year or month. */
export function inputsUnder(estimator: Estimator, inputs: Texts, set: string): Texts {
  const { dating, fields } = estimator;
  const { values } = readInputs(estimator, inputs);
  const period = dating?.input === "month" ? set : set.slice(0, 4);
  const moved = fields.flatMap(({ name, inPeriod }) => {
    const day = values[name];
    if (!inPeriod || typeof day !== "string") return [];
    const same = period + day.slice(period.length);
    const last = lastDayOf(same.slice(0, 7));
    return [[name, same > last ? last : same] as const];
  });
  return {
    ...withPublishedRates(estimator, inputs),
    ...Object.fromEntries(moved),
    [dating?.override ?? dating?.input ?? "year"]: set,
  };
}

export interface DatedEstimate {
  id: string;
  label: string;
  estimate: Estimate;
}

/** The same property, for an ordinary period, under each published set of rates. */
export function acrossRates(estimator: Estimator, inputs: Texts): DatedEstimate[] {
  const { dating } = estimator;
  if (!dating) return [];
  const published = withPublishedRates(estimator, ordinaryInputs(estimator, inputs));
  return dating.choices.flatMap(({ id, label }) => {
    const result = runEstimator(estimator, { ...published, [dating.override ?? dating.input]: id });
    return result.ok ? [{ id, label, estimate: result.estimate }] : [];
  });
}
