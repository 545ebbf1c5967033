import { withCurrentRates } from "./estimator/answers.ts";
import type { EstimateResult } from "./estimator/estimate.ts";
import type { Estimator } from "./estimator/estimator.ts";
import { type EstimateOptions, runEstimator } from "./estimator/run-estimator.ts";
import type { Inputs } from "./inputs/field.ts";
import { estimators, findEstimator } from "./tariffs/index.ts";
import { formatList, quote } from "./values/format.ts";
import { orRefused, refuse } from "./values/refusal.ts";

export type { Line } from "./billing/charge.ts";
export type { Interpretation, RateInfo, RateKind, RateUsed } from "./billing/rates.ts";
export type { TierBlock, Tiers, TierStep } from "./billing/tiers.ts";
export type * from "./estimator/estimate.ts";
export type { Currency } from "./values/format.ts";
export type { Problem, Refused } from "./values/refusal.ts";
export type { EstimateOptions, Estimator, Inputs };
export { estimators };
export { type Change, compareRates, type Comparison } from "./planning/compare.ts";
export { type RateSheetResult, readRateSheet } from "./sheets/read-rate-sheet.ts";
export type { Sample } from "./sheets/reading/samples.ts";
export { type OwrsResult, readOwrs } from "./owrs/read-owrs.ts";

/** Prices one bill, given a built-in estimator's name or one read from a file. Bad input gives problems, and never throws. */
export function estimate(
  estimator: string | Estimator,
  inputs: Inputs = {},
  options?: EstimateOptions,
): EstimateResult {
  return orRefused(() => {
    // Callers in plain JavaScript can pass anything.
    const chosen =
      typeof estimator === "string"
        ? findEstimator(estimator)
        : (estimator as Partial<Estimator> | undefined);
    if (!chosen?.calculate) {
      const names = formatList(
        estimators.map(({ id }) => id),
        "or",
      );
      refuse(
        "estimator",
        `${typeof estimator === "string" ? quote(estimator) : "This"} is not an estimator. Use ${names}.`,
      );
    }
    if (typeof inputs !== "object" || inputs === null || Array.isArray(inputs))
      refuse("inputs", "Give the inputs as an object of names and values.");
    const { today } = options ?? {};
    const given = today ? withCurrentRates(chosen as Estimator, inputs, today) : inputs;
    return runEstimator(chosen as Estimator, given, { today });
  });
}
