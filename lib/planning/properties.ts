import type { EstimateResult } from "../estimator/estimate.ts";
import type { Estimator } from "../estimator/estimator.ts";
import { runEstimator } from "../estimator/run-estimator.ts";
import type { Texts } from "../inputs/field.ts";
import { Decimal, sum } from "../values/decimal.ts";
import { plainMoney } from "../values/format.ts";

export const MAX_PROPERTIES = 200;
export const MAX_NAME_LENGTH = 100;

export interface Property {
  name: string;
  inputs: Texts;
}

export interface Portfolio {
  results: EstimateResult[];
  /** Of the properties that could be priced. */
  total: string;
  complete: boolean;
}

/** Prices each property on its own, so that each has its own minimum and tiers, then adds the totals. */
export function priceProperties(estimator: Estimator, properties: readonly Property[]): Portfolio {
  const results = properties.map(({ inputs }) => runEstimator(estimator, inputs));
  return {
    results,
    total: plainMoney(
      sum(results.flatMap((result) => (result.ok ? [new Decimal(result.estimate.total)] : []))),
      estimator.tariff.currency,
    ),
    complete: results.every((result) => result.ok && result.estimate.complete),
  };
}
