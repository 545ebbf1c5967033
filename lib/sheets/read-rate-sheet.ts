import type { Estimator } from "../estimator/estimator.ts";
import { type Listed, listOf } from "../rate-files/problem-list.ts";
import { orRefused, type Problem, type Refused } from "../values/refusal.ts";
import { type CheckedSheet, checkSheet } from "./check-sheet.ts";
import type { Catalogue } from "./listed.ts";
import { checkSamples, type Sample, type SampleCheck } from "./parsing/samples.ts";
import { readSheetText } from "./parsing/sheet-text.ts";

export interface OpenedSheet {
  ok: true;
  /** The first of `estimators`. */
  estimator: Estimator;
  estimators: Estimator[];
  samples: Sample[];
  /** Gaps, overlaps, likely slips, and each sample that does not match. The samples are priced when this is first read. */
  doubts: Problem[];
}

export type RateSheetResult = OpenedSheet | Refused;

interface ReadSheet {
  ok: true;
  estimator: Estimator;
  checked: CheckedSheet;
  checkSamples: () => Iterable<SampleCheck>;
  /** The sheet's own doubts, and one for each of these samples that differs. */
  doubtsWith: (checks: readonly SampleCheck[]) => Listed[];
}

/** Reads a sheet with all that the check found out, and prices none of its samples. */
export function openSheet(text: string, catalogue?: Catalogue): ReadSheet | Refused {
  return orRefused(() => {
    const { data, problems, locate } = readSheetText(text);
    const checked = checkSheet(data, catalogue);
    const [estimator] = checked.estimators;
    if (!estimator || problems.length > 0)
      return { ok: false, problems: listOf([...problems, ...checked.problems.map(locate)]) };
    return {
      ok: true,
      estimator,
      checked,
      checkSamples: () => checkSamples(checked.samples),
      doubtsWith(checks) {
        const differing = checks.filter(({ matches }) => !matches);
        return listOf(checked.doubts.map(locate), differing.map(locate));
      },
    };
  });
}

/** Turns a rate sheet, in YAML or JSON, into ordinary estimators. Bad input gives problems, and never throws. */
export function readRateSheet(text: string): RateSheetResult {
  const read = openSheet(text);
  if (!read.ok) return read;
  const { estimators, samples } = read.checked;
  let doubts: Problem[] | undefined;
  return {
    ok: true,
    estimator: read.estimator,
    estimators,
    samples: samples.map(({ sample }) => sample),
    get doubts() {
      return (doubts ??= read.doubtsWith([...read.checkSamples()]));
    },
    set doubts(given) {
      doubts = given;
    },
  };
}
