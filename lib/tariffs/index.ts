import type { Estimator } from "../estimator/estimator.ts";
import hemlockAvailability from "./hemlock/availability/estimator.ts";
import hemlockFees from "./hemlock/fees/estimator.ts";
import hemlock from "./hemlock/monthly/estimator.ts";
import oakdale from "./oakdale/estimator.ts";
import rdnoFees from "./rdno/fees/estimator.ts";
import grindrod from "./rdno/grindrod/estimator.ts";
import gunterEllison from "./rdno/gunter-ellison/estimator.ts";
import rdnoLeak from "./rdno/leak/estimator.ts";
import mabelLake from "./rdno/mabel-lake/estimator.ts";
import rdnoMeterTest from "./rdno/meter-test/estimator.ts";
import silverStar from "./rdno/silver-star/estimator.ts";
import whitevale from "./rdno/whitevale/estimator.ts";
import valencia from "./valencia/estimator.ts";
import vernon from "./vernon/estimator.ts";

/** Every built-in estimator, under the folder from which its page loads it. */
const BY_FOLDER: Readonly<Record<string, Estimator>> = {
  vernon,
  oakdale,
  valencia,
  "rdno/grindrod": grindrod,
  "rdno/gunter-ellison": gunterEllison,
  "rdno/mabel-lake": mabelLake,
  "rdno/silver-star": silverStar,
  "rdno/whitevale": whitevale,
  "hemlock/monthly": hemlock,
  "rdno/fees": rdnoFees,
  "rdno/leak": rdnoLeak,
  "rdno/meter-test": rdnoMeterTest,
  "hemlock/availability": hemlockAvailability,
  "hemlock/fees": hemlockFees,
};

export const estimators: readonly Estimator[] = Object.values(BY_FOLDER);

export function findEstimator(id: string): Estimator | undefined {
  return estimators.find((estimator) => estimator.id === id);
}

export function folderOf(id: string): string | undefined {
  return Object.keys(BY_FOLDER).find((folder) => BY_FOLDER[folder]?.id === id);
}
