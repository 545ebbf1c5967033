import type { Estimator } from "@/lib/estimator/estimator.ts";

const loading = new Map<string, Promise<Estimator>>();

/** Fetches one estimator's code, so that a page carries no other tariff. */
export function loadEstimator(folder: string): Promise<Estimator> {
  let estimator = loading.get(folder);
  if (!estimator) {
    estimator = import(
      /* webpackChunkName: "tariff-[request]" */ `../../lib/tariffs/${folder}/estimator.ts`
    ).then((module: { default: Estimator }) => module.default);
    loading.set(folder, estimator);
  }
  return estimator;
}
