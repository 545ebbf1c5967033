import type { Estimator } from "../estimator/estimator.ts";
import { byLine } from "../rate-files/yaml-tree.ts";
import { orRefused, type Problem, type Refused } from "../values/refusal.ts";
import { type CheckedSheet, checkSheet } from "./check-sheet.ts";
import type { Catalogue } from "./listed.ts";
import type { Sample } from "./parsing/samples.ts";
import { readSheetText } from "./parsing/sheet-text.ts";

export interface OpenedSheet {
  ok: true;
  /** The first of `estimators`. */
  estimator: Estimator;
  estimators: Estimator[];
  samples: Sample[];
  /** Gaps, overlaps, likely slips, and each sample that does not match. */
  doubts: Problem[];
}

export type RateSheetResult = OpenedSheet | Refused;

/** The same, with all that the check found out. */
export function openSheet(
  text: string,
  catalogue?: Catalogue,
): (OpenedSheet & { checked: CheckedSheet }) | Refused {
  return orRefused(() => {
    const { data, problems, locate } = readSheetText(text);
    const checked = checkSheet(data, catalogue);
    const { doubts, estimators, samples } = checked;
    const [estimator] = estimators;
    if (!estimator || problems.length > 0)
      return { ok: false, problems: byLine([...problems, ...checked.problems.map(locate)]) };
    return {
      ok: true,
      estimator,
      estimators,
      samples: samples.map(({ sample }) => sample),
      doubts: byLine([...doubts, ...samples.filter(({ matches }) => !matches)].map(locate)),
      checked,
    };
  });
}

/** Turns a rate sheet, in YAML or JSON, into ordinary estimators. Bad input gives problems, and never throws. */
export function readRateSheet(text: string): RateSheetResult {
  const read = openSheet(text);
  if (!read.ok) return read;
  const { estimator, estimators, samples, doubts } = read;
  return { ok: true, estimator, estimators, samples, doubts };
}
