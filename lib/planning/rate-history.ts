import type { Estimate } from "../billing/estimate.ts";
import type { Estimator } from "../billing/estimator.ts";
import { runEstimator } from "../billing/run-estimator.ts";
import type { Texts } from "../inputs/field.ts";
import { withPublishedRates } from "../inputs/own-rates.ts";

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
