import { describe, expect, test } from "vitest";
import { figureIn } from "../../lib/billing/rates.ts";
import { estimateCsv } from "../../lib/estimator/estimate-csv.ts";
import { estimate, estimators } from "../../lib/index.ts";
import { Decimal, toCents } from "../../lib/values/decimal.ts";
import { priced, problemsOf } from "./estimates.ts";

const farm = { allocation: 1, use: 7000 };

// prettier-ignore
test.each([
  ["vernon", farm, "1764.40"],
  ["grindrod", { year: 2024, units: 1 }, "409.75"],
  ["silver-star", { year: 2024, units: 2 }, "1002.00"],
  ["valencia", { landscapeArea: 43560, specialArea: 10000, eto: 7.49, recycled: 200, potable: 300 }, "709.01"],
  ["vernon", { allocation: 1, use: 6000 }, undefined],
  ["silver-star", { year: 2024 }, undefined],
])("%s %j has the other reading %s", (estimator, inputs, total) => {
  expect(priced(estimator, inputs).otherReading?.total).toBe(total);
});

test("a half cent survives a repeating quotient", () => {
  expect(toCents(new Decimal(1).dividedBy(3).times("0.015")).toFixed(2)).toBe("0.01");
});

test("Hemlock's reserve share is shown and not added", () => {
  expect(priced("hemlock", { month: "2026-04", kind: "home" })).toMatchObject({
    total: "108.00",
    apart: [{ amount: "16.20" }],
  });
  expect(priced("hemlock", { month: "2027-05", kind: "home" })).toMatchObject({
    total: "145.00",
    apart: [{ amount: "26.10" }],
  });
});

// prettier-ignore
test.each([
  ["vernon", farm, "These are the 2020 rates, 6 years old. They may have been replaced"],
  ["whitevale", { year: 2021 }, "5 years old. There are newer rates for 2022"],
  ["hemlock", { month: "2026-12", kind: "home" }, "less than a year old. New rates start in May 2027"],
  ["hemlock", { month: "2027-06", kind: "home" }, "have not started yet"],
  ["valencia", { landscapeArea: 1, eto: 1 }, "SCV Water"],
])("%s states the age of its rates", (estimator, inputs, words) => {
  expect(priced(estimator, inputs, { today: "2026-12-21" }).rates.age).toContain(words);
});

test.each([[undefined], [null], ["toString"], [{}], [7]])("the estimator %j is a problem", (estimator) => {
  expect(estimate(estimator, {})).toMatchObject({ ok: false, problems: [{ input: "estimator" }] });
});

test.each([[null], ["use=1"], [[]], [{ allocation: {}, use: NaN }], [JSON.parse('{"__proto__":1}')]])(
  "the inputs %j are a problem",
  (inputs) => {
    expect(estimate("vernon", inputs).ok).toBe(false);
  },
);

test("an answer that does not apply is set aside with a notice", () => {
  expect(priced("hemlock", { month: "2026-06", kind: "commercial-low", bedrooms: 9 })).toMatchObject({
    total: "142.00",
    notices: [expect.stringContaining("Bedrooms")],
  });
});

test.each(estimators)("$id has a figure in every column, and an example that works", (estimator) => {
  for (const { sets, rows } of estimator.tables) {
    for (const row of Object.values(rows)) {
      if (typeof row.values !== "string") expect(row.values, row.label).toHaveLength(sets.length);
      sets.forEach((_, column) => expect(figureIn(row, column)).toMatch(/^\d+(\.\d+)?$/));
    }
  }
  const dating = { [estimator.dating.input]: estimator.dating.choices.at(-1).id };
  for (const example of [
    estimator.example("2026-12-21"),
    ...(estimator.sections ?? []).flatMap((section) => section.example ?? []),
  ]) {
    const result = priced(estimator, { ...dating, ...example });
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
    expect(result.lines.length).toBeGreaterThan(0);
  }
});

describe("own rates", () => {
  test("a drought cut to 4,000 m³: 339.40 + 800 × 0.48 + 1,200 × 0.95 + 1,000 × 1.90", () => {
    const { total, rates, lines } = priced("vernon", { ...farm, "rate.allocationPerHectare": "4,000" });
    expect(total).toBe("3763.40");
    expect(rates.changed).toEqual({
      description: expect.stringContaining("4,000 (published: 5,500)"),
      publishedTotal: "1247.40",
    });
    expect(lines.map(({ published }) => published?.amount)).toEqual([undefined, "528.00", "380.00", "0.00"]);
  });
  test("a rise moves prices and not limits, and a replaced price stays as given: 4 × 93.34 + 1,100 × 0.5 + 400 × 1.045", () => {
    expect(priced("vernon", { ...farm, priceRise: "10%", "rate.tierA": "0.50" }).total).toBe("1341.36");
  });
  test("a rise leaves the discount's percentage alone", () => {
    expect(priced("whitevale", { year: 2024, units: 1, priceRise: 100 })).toMatchObject({
      total: "526.00",
      payment: { earlyTotal: "473.40" },
    });
  });
  test.each([
    ["vernon", farm, "rate.tierALimit", 50],
    ["vernon", farm, "rate.tierBLimit", 10],
    ["vernon", farm, "rate.allocationPerHectare", 0],
    ["vernon", farm, "rate.tierZ", 1],
    ["vernon", farm, "priceRise", 1001],
    ["oakdale", { year: 2018, area: 1 }, "rate.tier3Limit", 9],
    ["valencia", { landscapeArea: 1, eto: 1 }, "rate.efficiency", 0],
  ])("%s %j refuses %s=%s", (estimator, inputs, name, value) => {
    expect(problemsOf(estimator, { ...inputs, [name]: value })[0].input).toBe(name);
  });
  test("a rate that the bill does not use is pointed out", () => {
    const { rates, notices } = priced("whitevale", { year: 2024, "rate.classroom": 5 });
    expect(rates.changed).toBeUndefined();
    expect(notices[0]).toContain("rate.classroom");
  });
});

test("the CSV has the lines, what is left out, and the total", () => {
  const rows = estimateCsv(priced("gunter-ellison", { year: 2023 }))
    .trim()
    .split("\r\n");
  expect(rows[1]).toBe(
    'Base fee,1,parcel,394,394.00,CAD,1 parcel × $394.00,"Bylaw No. 2867, Schedule B, item 2",',
  );
  expect(rows[2]).toMatch(/^Not included/);
  expect(rows[3]).toMatch(/^Total \(partial\),,,,394.00,CAD/);
});
