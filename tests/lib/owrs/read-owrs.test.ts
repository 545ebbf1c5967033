import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readOwrs } from "../../../lib/index.ts";
import { priced, problemsOf } from "../../estimates.ts";

const sample = (name) => readOwrs(readFileSync(`public/samples/example-${name}.owrs`, "utf8"));
/** A file of one class, whose first field is on line 3. */
const file = (...fields) => `rate_structure:\n  HOME:\n${fields.map((field) => `    ${field}\n`).join("")}`;
const bill = (fields, inputs = {}) =>
  priced(readOwrs(file(...fields)).estimator, { cust_class: "HOME", usage_ccf: 20, ...inputs });
const tiers = (starts, prices, kind = "Tiered") => [
  `tier_starts: [${starts}]`,
  `tier_prices: [${prices}]`,
  `commodity_charge: ${kind}`,
  "bill: commodity_charge",
];

const survey = (charge, prices) => [
  `${charge}: Tiered`,
  "tier_starts_commodity: [0, 11]",
  `tier_prices_commodity: [${prices}]`,
];

describe("the example files", () => {
  const { estimator, errors, doubts } = sample("tiered");
  const home = { cust_class: "RESIDENTIAL_SINGLE", usage_ccf: 25, meter_size: "1.5", season: "summer" };

  test("have nothing wrong with them", () =>
    expect([...errors, ...doubts, ...sample("budget").errors, ...sample("budget").doubts]).toEqual([]));
  test("tiers and sewer: 58 + 18.80 + 43.20 + 29.25 + 21 + 5.20", () =>
    expect(priced(estimator, home).total).toBe("175.45"));
  test("a map on two names, and a tax: (96.25 + 32.75) × 1.025", () => {
    const { total, lines } = priced(estimator, {
      cust_class: "Commercial",
      usage_ccf: 10,
      meter_size: '1 1/2"',
      city_limits: "outside city",
    });
    expect(total).toBe("132.23");
    expect(lines.map(({ label, amount }) => `${label} ${amount}`)).toEqual([
      "Service charge 96.25",
      "Water 32.75",
      "City tax 3.23",
    ]);
  });
  // Indoor 8.34 → 8 and outdoor 8.08 → 8, so the limits are 8, 16 and 22.
  test("a budget and drought tiers: 24.60 + 15.36 + 21.92 + 27.30 + 23.40 + 3 + 4.75", () => {
    expect(
      priced(sample("budget").estimator, {
        cust_class: "RESIDENTIAL_SINGLE",
        usage_ccf: 25,
        hhsize: 4,
        days_in_period: 30,
        et_amount: 5,
        irr_area: 3000,
      }).total,
    ).toBe("120.33");
  });
  test("ask only what the class needs", () => {
    expect(problemsOf(estimator, { cust_class: "COMMERCIAL" }).map(({ input }) => input)).toEqual([
      "usage_ccf",
      "meter_size",
      "city_limits",
    ]);
  });
  test("take the customer's own rates", () => {
    expect(priced(estimator, { ...home, "rate.tier_prices.3": 6.85 }).total).toBe("180.45");
    expect(priced(estimator, { ...home, priceRise: 100 }).total).toBe("350.90");
    expect(problemsOf(estimator, { ...home, "rate.tier_starts.2": 30 })[0].input).toBe("rate.tier_starts.2");
  });
});

// prettier-ignore
test.each([
  ["decimals, not floats", ["bill: 1.005"], "1.01"],
  ["a budget of 2.5 + 3.5 rounds to 2 + 4", ["budget: 2.5 + 3.5", ...tiers("0, 100%", "0, 1", "Budget")], "14.00"],
  ["an exact half behind a repeating quotient rounds to even", ["budget: 7.5 * (1/3)", ...tiers("0, 100%", "0, 1", "Budget")], "18.00"],
  ["a falling limit leaves its tier empty", tiers("0, 11, 6", "1, 100, 2"), "30.00"],
  ["a lone start and price", ["tier_starts: 0", "tier_prices: 2", "commodity_charge: Tiered", "bill: commodity_charge"], "40.00"],
  ["a list of one", ["rate: [1.5]", "bill: rate * usage_ccf"], "30.00"],
  ["a sewer budget", ["sewer_budget: 10", "sewer_tier_starts: [0, 50%]", "sewer_tier_prices: [1, 2]", "sewer_charge: Budget", "bill: sewer_charge"], "35.00"],
  ["a credit", ["fee: 10", "rebate: 2.5", "bill: fee - rebate"], "7.50"],
  ["a broken field that bill does not reach", ["unused: max(1)", "bill: 4"], "4.00"],
  ["a second charge's own tiers: 50 + 3", ["pumping_tier_starts: [0, 11]", "pumping_tier_prices: [0.1, 0.2]", "pumping_charge: Tiered", ...tiers("0, 11", "2, 3").slice(0, 3), "bill: commodity_charge + pumping_charge"], "53.00"],
  ["the only tiered charge, whatever its name", ["tier_starts: [0, 11]", "tier_prices: [2, 3]", "water_charge: Tiered", "bill: water_charge"], "50.00"],
  ["repeated lists, each under its charge: 50 + 3", [...survey("commodity_charge", "2, 3"), ...survey("TRS_charge", "0.1, 0.2"), "bill: commodity_charge + TRS_charge"], "53.00"],
  ["repeated lists for a charge that is not billed", [...survey("commodity_charge", "2, 3"), ...survey("variable_drought_surcharge", "8, 9"), "bill: commodity_charge"], "50.00"],
  ["a repeated price under each charge: 40 + 10", ["commodity_charge: flat_rate_commodity * usage_ccf", "flat_rate_commodity: 2", "TRS_charge: flat_rate * usage_ccf", "flat_rate_commodity: 0.5", "bill: commodity_charge + TRS_charge"], "50.00"],
  ["a price with “budget” in its name", ["over_budget_rate: 2.49", "bill: over_budget_rate * usage_ccf"], "49.80"],
  ["the same in a map", ["zone: a", "over_budget_rate: { depends_on: zone, values: { a: 2.49 } }", "bill: over_budget_rate * usage_ccf"], "49.80"],
  ["“Indoor” as a start: 8 + 24", ["indoor: 8.4", ...tiers("0, Indoor", "1, 2", "Budget")], "32.00"],
  ["a map on a field that is a map", ["size: 1", "band: { depends_on: size, values: { 1: small, 2: large } }", "bill: { depends_on: band, values: { small: 7, large: 9 } }"], "7.00"],
  ["a word processor's signs", ["rate:\u00a02", "rebate: –5", "bill: rate×usage_ccf\u00a0+ rebate÷2"], "37.50"],
  ["names that objects have", ["constructor: 2", "__proto__: 3", "bill: constructor * __proto__"], "6.00"],
])("%s", (_, fields, total) => expect(bill(fields).total).toBe(total));

test("a rounding line carries the odd cent", () => {
  expect(bill(["a: 0.005", "b: 0.005", "bill: a + b"]).lines.map(({ amount }) => amount)).toEqual([
    "0.01",
    "0.01",
    "-0.01",
  ]);
});

const chain = Array.from({ length: 60 }, (_, at) => `f${at}: f${at + 1}`);
const laughs = Array.from({ length: 9 }, (_, at) => `a${at + 1}: &a${at + 1} [${Array(9).fill(`*a${at}`)}]`);

// prettier-ignore
test.each([
  ["a cycle", file("a: b", "b: a", "bill: a"), 4, /cycle: a → b → a/],
  ["a charge with no tiers of its own", file(...tiers("0, 5", "1, 2").slice(0, 3), "pumping_charge: Tiered", "bill: pumping_charge"), 6, /no pumping_tier_starts/],
  ["a repeated field", file("fee: 1", "fee: 2", "bill: fee"), 4, /repeated from line 3/],
  ["repeated lists above their charges", file("service_charge: 1", ...tiers("0, 5", "1, 2").slice(0, 3), "tier_starts: [0, 5]", "tier_prices: [8, 9]", "pump_charge: Tiered", "bill: commodity_charge"), 8, /repeated from line 5/],
  ["a repeated answer", file("bill:", "  depends_on: size", "  values:", '    1 1/2": 5', '    1|1/2": 6'), 7, /repeated from line 6/],
  ["a repeated class", `${file("bill: 1")}  HOME:\n    bill: 2`, 4, /repeated from line 2/],
  ["ranges without a start each", file("bill: { depends_on: area, area_starts: [0], values: [1, 2] }"), 3, /keyed by range/],
  ["a stray sign", file("bill: 2 * usage_ccf²"), 3, /not plain arithmetic/],
  ["a function call", file("bill: process.exit(1)"), 3, /calls a function/],
  ["another operator", file("bill: 2 ^ 3"), 3, /not plain arithmetic/],
  ["lists of unequal length", file(...tiers("0, 5", "1")), 3, /2 items.*has 1/],
  ["a list used as a number", file("a: [1, 2]", "bill: a"), 3, /used as a number/],
  ["broken YAML", file("a: 1", " b: 2"), 3, /not valid YAML/],
  ["no classes", "metadata: {}", 1, /rate_structure/],
  ["an unknown unit", `metadata:\n  bill_unit: buckets\n${file("bill: 1")}`, 2, /not a unit/],
  ["deep nesting", `a: ${"[".repeat(100_000)}`, 1, /40 levels/],
  ["runaway aliases", ["a0: &a0 x", ...laughs].join("\n"), 6, /50,000/],
  ["an alias inside itself", "a: &a [*a]", 1, /no finished anchor/],
  ["a long chain", file("bill: f0", ...chain), 52, /50 deep/],
  ["a long formula", file(`bill: ${"1+".repeat(500)}1`), 3, /1000 characters/],
  ["a long list", file(...tiers(Array(101).fill(1), "1")), 3, /1 to 100 items/],
  ["a huge figure", file("bill: 1e16"), 3, /too large/],
  ["over 1 MB", "#".repeat(1_048_577), undefined, /1 MB/],
  ["not text", null, undefined, /as text/],
])("%s is refused", (_, text, line, message) => {
  const [problem] = readOwrs(text).problems;
  expect([problem.line, problem.message]).toEqual([line, expect.stringMatching(message)]);
});

test.each([
  ["dividing by zero", "1 / (usage_ccf - 20)", /Line 3.*divides by zero/],
  ["a runaway product", "usage_ccf * 1e14", /Line 3.*limit/],
])("%s is a problem for that bill", (_, formula, message) => {
  expect(
    problemsOf(readOwrs(file(`bill: ${formula}`)).estimator, { cust_class: "HOME", usage_ccf: 20 })[0]
      .message,
  ).toMatch(message);
});

test.each([
  [0, "15.00"],
  [29999.5, "15.00"],
  [30000, "12.00"],
])("a map keyed by range, at %d", (lot_area, total) => {
  const factor = "factor: { depends_on: [lot_area], area_starts: [1, 30000], values: [0.75, 0.6] }";
  expect(bill([factor, "bill: factor * usage_ccf"], { lot_area }).total).toBe(total);
});

test("an input overrides a field of its name, and says so", () => {
  const fields = [
    "season: Winter",
    "rate: { depends_on: season, values: { Winter: 1, Summer: 2 } }",
    "bill: rate * usage_ccf",
  ];
  expect([{}, { season: "summer" }, { rate: 3 }].map((inputs) => bill(fields, inputs).total)).toEqual([
    "20.00",
    "40.00",
    "60.00",
  ]);
  expect(bill(fields, { rate: 3 }).notices).toEqual(["Your “rate” is used in place of the rate file's."]);
});

test("water that a class does not price is said to be unused", () => {
  expect(bill(["bill: 5"]).notices).toEqual([expect.stringMatching(/“Water used” does not affect/)]);
});

test("a class at the wrong depth is an error, and a capacity charge is mentioned", () => {
  const { errors, doubts } = readOwrs(
    `${file("bill: 5", "SHOP:", "  bill: 6")}FARM:\n  bill: 7\ncapacity_charge: 900`,
  );
  expect(errors.map(({ line, message }) => [line, /customer class/.test(message)])).toEqual([
    [4, true],
    [6, true],
  ]);
  expect(doubts).toMatchObject([{ line: 8, message: expect.stringContaining("one-time fee") }]);
});

test("one broken class does not block the others", () => {
  const { estimator, errors } = readOwrs(`${file("bill: 5")}  SHOP:\n    bill: f(1)\n`);
  expect(errors).toMatchObject([{ line: 5 }]);
  expect(priced(estimator, { cust_class: "HOME" }).total).toBe("5.00");
  expect(problemsOf(estimator, { cust_class: "SHOP" })).toMatchObject([{ input: "cust_class", line: 5 }]);
});

// prettier-ignore
test.each([
  [["budget: 10", ...tiers("0, 100%, 50%", "1, 2, 3", "Budget")], /Line 4.*do not rise.*150% meant/],
  [tiers("0, 1201, 2401", "1, 2, 3"), /Line 3.*cubic feet/],
  [["fee: 1", "fee: 1", "bill: fee"], /Line 4.*repeated from line 3/],
  [["note: 1", "note: 2", "bill: 1"], /Line 4.*repeated from line 3/],
  [["service_charge: 9", "commodity_charge: 2 * usage_ccf", "bill: commodity_charge * service_charge"], /Line 5.*multiplied together/],
  [["bill: flat_rate * usage_ccf"], /Line 3.*No field defines “flat_rate”/],
  [["IR_charge: 5", "bill: IR_Charge"], /Line 4.*“IR_charge” is used/],
  [["meter_charge: 9", "fire_charge: 0", "bill: 1"], /Line 3.*meter_charge.*never used/],
  [["bill: Meter_Charge"], /Line 3.*Check its spelling/],
])("%j is doubtful", (fields, message) => {
  expect(readOwrs(file(...fields)).doubts.map((doubt) => doubt.message)).toEqual([expect.stringMatching(message)]);
});
