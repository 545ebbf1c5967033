import type { Estimator } from "../estimator/estimator.ts";
import { isRateSheet } from "../rate-files/sniff.ts";
import type { Problem, Refused } from "../values/refusal.ts";
import type { SampleCheck } from "./parsing/samples.ts";

export interface OpenedRateFile {
  ok: true;
  kind: "sheet" | "owrs";
  /** Who a sheet says that it is from. */
  publisher?: string;
  /** The first of `estimators`. */
  estimator: Estimator;
  estimators: Estimator[];
  /** Errors that leave the rest of the file working. */
  errors: Problem[];
  doubts: Problem[];
  samples: SampleCheck[];
}

/** Reads a rate sheet or an OWRS file, and loads only that kind's reader. */
export async function openRateFile(text: string): Promise<OpenedRateFile | Refused> {
  if (!isRateSheet(text)) {
    const read = (await import("../owrs/read-owrs.ts")).readOwrs(text);
    return read.ok ? { ...read, kind: "owrs", estimators: [read.estimator], samples: [] } : read;
  }
  const read = (await import("./read-rate-sheet.ts")).openSheet(text);
  return read.ok
    ? { ...read, kind: "sheet", publisher: read.checked.publisher, errors: [], samples: read.checked.samples }
    : read;
}
