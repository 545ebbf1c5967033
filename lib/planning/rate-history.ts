import type { Estimate } from "../estimator/estimate.ts";
import type { Estimator } from "../estimator/estimator.ts";
import { withPublishedRates } from "../estimator/own-rates.ts";
import { runEstimator } from "../estimator/run-estimator.ts";
import type { Texts } from "../inputs/field.ts";

/** The same property in an ordinary, whole period. */
export function ordinaryInputs({ fields }: Estimator, inputs: Texts): Texts {
  const oneOff = new Set(fields.filter((field) => field.oneOff).map(({ name }) => name));
  return Object.fromEntries(Object.entries(inputs).filter(([name]) => !oneOff.has(name)));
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
    const result = runEstimator(estimator, { ...published, [dating.input]: id });
    return result.ok ? [{ id, label, estimate: result.estimate }] : [];
  });
}
