import { estimate, readOwrs, readRateSheet } from "../../lib/index.ts";
import { isRateSheet } from "../../lib/rate-files/sniff.ts";
import {
  bandedSheet,
  LONGEST_BILL,
  repeatingOwrs,
  seasonalSheet,
  sheetWithUnknownKeys,
} from "../../tests/large-rate-files.ts";
import { median, report } from "./figures.ts";

/** Twice the size may cost this much more, which leaves room for noise and none for a square. */
const IN_STEP = 2.8;

/** Milliseconds to open a file and, with `inputs`, to price one bill. */
function timeOf(text: string, inputs?: Record<string, string>): number {
  const times = Array.from({ length: 5 }, () => {
    const start = performance.now();
    const read = isRateSheet(text) ? readRateSheet(text) : readOwrs(text);
    const result = read.ok && inputs ? estimate(read.estimator, inputs) : read;
    if (inputs && !result.ok) throw new Error(JSON.stringify(result.problems));
    return performance.now() - start;
  });
  return median(times);
}

function compare(name: string, [less, more]: [number, number], most = IN_STEP): void {
  const ratio = more / less;
  report(name, `${ratio.toFixed(2)}× (${less.toFixed(0)} to ${more.toFixed(0)} ms)`, {
    text: `${most}×`,
    met: ratio <= most,
  });
}

export function benchSheets(): void {
  const worst = { charges: 100, spans: 144, tiers: 30 };
  const seasonal = (changes: object, bill: Record<string, string> = LONGEST_BILL): number =>
    timeOf(seasonalSheet({ ...worst, ...changes }), bill);
  const full = seasonal({});
  compare("Worst sheet, 50 to 100 charges", [seasonal({ charges: 50 }), full]);
  compare("Worst sheet, 72 to 144 season spans", [seasonal({ spans: 72 }), full]);
  compare("Worst sheet, 15 to 30 tiers", [seasonal({ tiers: 15 }), full]);
  const month = { use: "500", season: "S0" };
  compare("One month, with 0 and 200 samples", [seasonal({}, month), seasonal({ samples: 200 }, month)], 1.5);

  const banded = (bands: number): number => timeOf(bandedSheet(bands), { use: "5" });
  compare("Tables, 10,000 to 20,000 figures", [banded(2490), banded(4980)]);
  const unknown = (keys: number): number => timeOf(sheetWithUnknownKeys(keys));
  compare("Refusing 15,000 to 30,000 unknown keys", [unknown(15_000), unknown(30_000)]);
  const repeating = (times: number): number =>
    timeOf(repeatingOwrs(times), { cust_class: "RESIDENTIAL_SINGLE", usage_ccf: "500" });
  compare("OWRS subtotals, named 80 to 160 times", [repeating(80), repeating(160)]);
}
