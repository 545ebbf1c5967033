import type { RateSet } from "../billing/rates.ts";
import { simplifyName } from "../inputs/choice-fields.ts";
import { parseDay } from "../inputs/typed-date.ts";
import { type Entry, refuseLine, requireOnce } from "../rate-files/yaml-tree.ts";
import { type Day, formatDay } from "../values/calendar.ts";
import { type Currency, quote } from "../values/format.ts";
import { CCF, findUnit, type Unit } from "../values/units.ts";
import { t } from "../values/words.ts";

export interface Metadata {
  utility: string;
  unit: Unit;
  /** Absent where the file names none, as the format has no such field. */
  currency?: Currency;
  period: string;
  billsPerYear?: number;
  rateSet?: RateSet;
  /** Where the file gives a `capacity_charge`. */
  capacityLine?: number;
}

export function capacityNote(line: number): string {
  return t`The file's “capacity_charge” (line ${line}) is a one-time fee for a new connection, and is not part of a bill.`;
}

const FREQUENCIES: readonly [RegExp, number, string][] = [
  [/^month/, 12, t`a month`],
  [/^(bimonth|every(2|two)month)/, 6, t`two months`],
  [/^quarter/, 4, t`a quarter`],
  [/^(semiannual|halfyear)/, 2, t`a half-year`],
  [/^(annual|year)/, 1, t`a year`],
];

/** The format is American, so the month comes first wherever it can. */
function effectiveDay(text: string): Day | undefined {
  const parsed = [parseDay(text, { dateOrder: "mdy" }), parseDay(text)].find((each) => "value" in each);
  return parsed?.value;
}

export function readMetadata(top: ReadonlyMap<string, Entry>): Metadata {
  const metadata = top.get("metadata");
  if (metadata) requireOnce("metadata", metadata);
  const entries = metadata?.value.kind === "map" ? metadata.value.entries : undefined;
  const text = (key: string): string => {
    const entry = entries?.get(key);
    if (entry && key === "bill_unit") requireOnce(key, entry);
    const value = entry?.value;
    return value?.kind === "text" ? value.text.slice(0, 200).normalize("NFKC").replace(/\s+/g, " ") : "";
  };
  const unit = findUnit(text("bill_unit") || "ccf", CCF);
  if (typeof unit !== "object" || unit.measure !== "volume") {
    refuseLine(
      entries?.get("bill_unit")?.line ?? 1,
      `${quote(text("bill_unit"))} is not a unit of water. Use ccf, kgal or kilolitre.`,
    );
  }
  const [, billsPerYear, period = t`one bill`] =
    FREQUENCIES.find(([spelling]) => spelling.test(simplifyName(text("bill_frequency")))) ?? [];
  const from = effectiveDay(text("effective_date"));
  return {
    utility: text("utility_name") || "Unnamed utility",
    unit,
    currency: (["CAD", "USD"] as const).find((code) => code === text("currency").toUpperCase()),
    period,
    billsPerYear,
    capacityLine: top.get("capacity_charge")?.line,
    rateSet: from ? { id: from, from, label: formatDay(from) } : undefined,
  };
}
