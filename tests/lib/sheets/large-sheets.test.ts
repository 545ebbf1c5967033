import { expect, test, vi } from "vitest";
import { readRateSheet } from "../../../lib/index.ts";
import { Decimal, sum } from "../../../lib/values/decimal.ts";
import { priced } from "../../estimates.ts";
import {
  bandedSheet,
  LONGEST_BILL,
  nestedSheet,
  seasonalSheet,
  sheetWithUnknownKeys,
} from "../../large-rate-files.ts";
import { METERED, opened, problemsInSheet } from "../../rate-sheets.ts";

// Each total comes from pricing and rounding every period on its own line.
test.each([
  [{ charges: 20, spans: 12, tiers: 3 }, "12860.65", "27.20"],
  [{ charges: 4, spans: 144, tiers: 3 }, "2294.85", "4.04"],
  [{ charges: 4, spans: 144, tiers: 3, once: "charge" }, "2292.77", "4.64"],
  [{ charges: 8, spans: 48, tiers: 3, once: "service" }, "4716.32", "9.51"],
  [{ charges: 4, spans: 144, tiers: 3, once: "bill" }, "2292.78", "4.62"],
])("three years of %j come to %s", (size, amount, next) => {
  const { total, lines, nextUnit } = priced(opened(seasonalSheet(size)).estimator, LONGEST_BILL);
  expect([total, nextUnit.cost]).toEqual([amount, next]);
  expect(sum(lines.map((line) => new Decimal(line.amount))).toFixed(2)).toBe(amount);
});

test("only a very long bill gathers the periods that are alike", () => {
  const { estimator } = opened(seasonalSheet({ charges: 4, spans: 144, tiers: 3 }));
  expect(priced(estimator, LONGEST_BILL).lines[0]).toMatchObject({
    label: "Water 0, Tier 1, 19 periods of 2 days from 1 January 2024 to 2 January 2027",
    working: "10 m³ × $1.00, for 2 of 1100 days, 19 times over",
    amount: "0.38",
  });
  const [first] = priced(estimator, { ...LONGEST_BILL, to: "2024-04-01" }).lines;
  expect(first.label).toBe("Water 0, Tier 1, 1 January 2024 to 2 January 2024");
});

test("samples are priced when the doubts are first read, and no sooner", () => {
  const read = opened(
    `${METERED}charges: [{ name: Water, price: 2 }]\nsamples: [{ inputs: { use: 1 }, total: 3 }]`,
  );
  const calculate = vi.spyOn(read.estimator, "calculate");
  expect(read.doubts[0].message).toContain("Sample 1 comes to $2.00");
  expect({ ...read }.doubts).toHaveLength(1);
  expect(calculate).toHaveBeenCalledTimes(1);
});

test("a sample that differs is listed, however many doubts come before it", () => {
  const strays = Array.from({ length: 150 }, (_, at) => `    Stray ${at}: x\n`).join("");
  const { doubts } = opened(
    `${METERED}charges: [{ name: Water, price: 2 }]\ntranslations:\n  es:\n${strays}samples: [{ inputs: { use: 1 }, total: 3 }]`,
  );
  expect(doubts.slice(-2)).toMatchObject([{ message: expect.stringContaining("Sample 1") }, { more: 51 }]);
});

test("a sample with thousands of unknown inputs names five", () => {
  const inputs = Array.from({ length: 3000 }, (_, at) => `a${at}: 1`).join(", ");
  const { doubts } = opened(
    `${METERED}charges: [{ name: Water, price: 2 }]\nsamples: [{ inputs: { use: 1, ${inputs} }, total: 2 }]`,
  );
  expect(doubts[0].message).toMatch(/a4: There is no input called “a4”[^:]*And 2,995 more\.$/);
});

test.each([
  [100, 100, undefined],
  [101, 101, 1],
  [30_000, 101, 29_900],
])("%i unknown keys give a list of %i", (keys, length, more) => {
  const { problems } = readRateSheet(sheetWithUnknownKeys(keys));
  expect([problems.length, problems.at(-1).more]).toEqual([length, more]);
});

test("tables of 20,000 figures in all are checked, and an overlap in them is found", () => {
  const text = bandedSheet(4980);
  expect(priced(opened(text).estimator, { use: "5" }).total).toBe("10.00");
  expect(problemsInSheet(text.replace('"up to 4000":4001', '"up to 4000":4000'))).toEqual([
    expect.stringContaining("4,000 m³ is not above the 4,000 m³ before it"),
  ]);
});

test("a slip at the bottom of a deeply nested figure is named", () => {
  expect(priced(opened(nestedSheet(33, 2)).estimator, { use: "1" }).total).toBe("2.00");
  expect(problemsInSheet(nestedSheet(33, [2]))).toEqual([expect.stringContaining("This must be a figure.")]);
});
