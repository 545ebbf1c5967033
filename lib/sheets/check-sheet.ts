import type { RateSet } from "../billing/rates.ts";
import type { Estimator } from "../estimator/estimator.ts";
import { simplifyName } from "../inputs/choice-fields.ts";
import { quote } from "../values/format.ts";
import { type Catalogue, updatedBy } from "./listed.ts";
import { sheetEstimator } from "./pricing/sheet-estimator.ts";
import { checkShape } from "./parsing/check-shape.ts";
import { type Finding, Findings, type Path } from "./parsing/findings.ts";
import { readUpdates } from "./parsing/read-updates.ts";
import { readUtility } from "./parsing/read-utility.ts";
import { checkSample, readSamples, type SampleCheck } from "./parsing/samples.ts";
import {
  SHEET_FORMAT,
  SHEET_VERSION,
  updatesSchema,
  type UtilityData,
  utilitySchema,
} from "./parsing/schema.ts";
import type { Sheet } from "./sheet.ts";

export interface CheckedSheet {
  faults: Finding[];
  doubts: Finding[];
  /** The rest is empty where there is a fault. */
  estimators: Estimator[];
  samples: SampleCheck[];
  publisher?: string;
  /** A utility of its own. */
  sheet?: Sheet;
  /** The sets for built-in estimators, by their ids. */
  added?: Map<string, RateSet[]>;
}

function startsWith(path: Path, start: Path): boolean {
  return start.every((key, at) => path[at] === key);
}

function checkVersion({ format, version }: Record<string, unknown>): Finding[] {
  if (typeof format !== "string" || simplifyName(format) !== simplifyName(SHEET_FORMAT))
    return [
      { path: ["format"], message: `This is not a rate sheet. One starts with “format: ${SHEET_FORMAT}”.` },
    ];
  if (typeof version !== "string" || Number(version) === Number(SHEET_VERSION)) return [];
  return [
    {
      path: ["version"],
      message: `This Waterbill reads version ${SHEET_VERSION}, and the sheet is version ${quote(version)}. Correct it, or use a newer Waterbill.`,
    },
  ];
}

/** Checks a sheet's data, which it may alter, and prices its samples. Its updates go on top of those in `catalogue`. */
export function checkSheet(data: Record<string, unknown>, catalogue: Catalogue = {}): CheckedSheet {
  const wrong = checkVersion(data);
  if (wrong.length > 0) return { faults: wrong, doubts: [], estimators: [], samples: [] };
  const isUpdate = "updates" in data;
  const misshapen = checkShape(isUpdate ? updatesSchema : utilitySchema, data);
  const findings = new Findings();
  const sheet = isUpdate ? undefined : readUtility(findings, data);
  const own = sheet && sheetEstimator(sheet);
  const { estimators, samples, added } = own
    ? {
        estimators: [own],
        samples: readSamples(findings, ["samples"], (data as UtilityData).samples, own),
        added: undefined,
      }
    : readUpdates(findings, data, updatedBy(catalogue));
  // What was taken out for its shape would otherwise be reported again, as missing.
  const fresh = findings.faults.filter(
    ({ path }) =>
      !misshapen.some(
        (fault) =>
          startsWith(path, fault.path) ||
          (path.length === fault.path.length - 1 && startsWith(fault.path, path)),
      ),
  );
  const faults = [...misshapen, ...fresh];
  if (faults.length > 0) return { faults, doubts: findings.doubts, estimators: [], samples: [] };
  return {
    faults,
    doubts: findings.doubts,
    estimators,
    samples: samples.map(checkSample),
    publisher: (data as UtilityData).publisher,
    sheet,
    added,
  };
}
