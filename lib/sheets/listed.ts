import type { RateSet } from "../billing/rates.ts";
import type { Estimator } from "../estimator/estimator.ts";
import { withSets } from "../estimator/with-sets.ts";
import { estimators as builtIn } from "../tariffs/index.ts";
import { sheetEstimator } from "./pricing/sheet-estimator.ts";
import type { Sheet } from "./sheet.ts";

/** What rate sheets add to the built-in estimators, by each estimator's id. It is plain JSON. */
export type Catalogue = Record<string, { sheet?: Sheet; added?: RateSet[] }>;

export function updatedBy(catalogue: Catalogue): Estimator[] {
  return builtIn.map((estimator) => withSets(estimator, catalogue[estimator.id]?.added));
}

/** Every estimator that a site offers. */
export function listedIn(catalogue: Catalogue): Estimator[] {
  return [
    ...updatedBy(catalogue),
    ...Object.entries(catalogue).flatMap(([id, { sheet }]) => (sheet ? [sheetEstimator(sheet, id)] : [])),
  ];
}
