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

export const estimators: readonly Estimator[] = [
  vernon,
  oakdale,
  valencia,
  grindrod,
  gunterEllison,
  mabelLake,
  silverStar,
  whitevale,
  hemlock,
  rdnoFees,
  rdnoLeak,
  rdnoMeterTest,
  hemlockAvailability,
  hemlockFees,
];

export function findEstimator(id: string): Estimator | undefined {
  return estimators.find((estimator) => estimator.id === id);
}
