// Expected figures were worked out separately, in exact fractions.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { coveringAllocation, withMoreRecycled } from "../../../lib/planning/alternatives.ts";
import { billInputs } from "../../../lib/planning/bill-water.ts";
import { checkBill } from "../../../lib/planning/check-bill.ts";
import { describeOutlook } from "../../../lib/planning/outlook-words.ts";
import { seasonOutlook } from "../../../lib/planning/outlook.ts";
import { priceProperties } from "../../../lib/planning/properties.ts";
import { readRecord, writeRecord } from "../../../lib/planning/saved-record.ts";
import { whatIf } from "../../../lib/planning/what-if.ts";
import { yearOfBills, yearsAcrossRates } from "../../../lib/planning/year.ts";
import { readReadings } from "../../../lib/readings/readings.ts";
import { findEstimator } from "../../../lib/tariffs/index.ts";

const [vernon, oakdale, valencia, whitevale, hemlock, grindrod] = [
  "vernon",
  "oakdale",
  "valencia",
  "whitevale",
  "hemlock",
  "grindrod",
].map(findEstimator);
/** Decimals become their text. */
const plain = (value) => JSON.parse(JSON.stringify(value));
const outlook = (estimator, inputs, text, options?) =>
  seasonOutlook({ estimator, usage: estimator.usage, inputs, readings: readReadings(text).points }, options);

describe("season outlook", () => {
  const clean = readFileSync("tests/cases/readings/clean.csv", "utf8");

  // 6,280 m³ by 20 July, 57 days from the end, with 1,970 of 8,250 m³ left.
  // Recent: 2,170 ÷ 20 = 108.5 a day, so 18.2 days and 12,464.5 m³: 792 + 2,351.25 + 89.5 × 1.90.
  // Average: 6,280 ÷ 96 a day, so 30.1 days and 10,008.75 m³: 792 + 108.75 × 0.95.
  test("Vernon, at both paces", () => {
    expect(plain(outlook(vernon, { allocation: "1.5" }, clean))).toMatchObject({
      end: "2026-09-15",
      dailyAllowance: "34.5",
      projections: [
        { name: "recent", use: "12464.5", fee: "3313.3", crossing: "2026-08-08" },
        { name: "average", use: "10008.75", fee: "895.31", crossing: "2026-08-20" },
      ],
    });
  });
  // 5,500 − 4,110 = 1,390 m³ after 30 June, at 108.5 a day, is 12.8 days. The 320 m³ left in Tier A last 2.9 days.
  test("a limit already passed, and the next", () => {
    expect(describeOutlook(outlook(vernon, { allocation: "1" }, clean), "m³").slice(0, 2)).toEqual([
      "You passed your allocation of 5,500 m³ on about 13 July 2026.",
      "You are on course to cross the Tier A limit of 6,600 m³ between 23 July 2026 and 25 July 2026.",
    ]);
  });
  test("reaching a limit exactly is not crossing it", () => {
    expect(
      outlook(vernon, { allocation: "1" }, "2026-06-01,0\n2026-06-11,5000").projections[0].crossing,
    ).toBe("2026-06-13");
  });
  test("a meter that has stopped never crosses", () => {
    expect(
      outlook(vernon, { allocation: "1" }, "2026-06-01,7\n2026-06-11,7").projections.map(
        ({ crossing }) => crossing,
      ),
    ).toEqual([undefined, undefined]);
  });
  test("the end can be moved, but not before the last reading", () => {
    expect(
      plain(outlook(vernon, { allocation: "1.5" }, clean, { seasonEnd: "30 July 2026" }).projections[0]),
    ).toMatchObject({ use: "7365", fee: "0" });
    expect(outlook(vernon, { allocation: "1.5" }, clean, { seasonEnd: "2026-07-01" }).problems[0].input).toBe(
      "seasonEnd",
    );
  });
  test("only the latest year counts, with any water before its first reading", () => {
    expect(
      outlook(vernon, { allocation: "1" }, "2025-05-01,0\n2026-05-01,9000\n2026-06-01,9100", {
        usedBefore: "50",
        givenFor: "2026-05-01",
      }).last.used.toFixed(),
    ).toBe("150");
  });
  // One acre-foot a day from 1 May: 30 to 31 May, 61 to 31 July, then 92 to 31 October. 160 × 4.19 + 23 × 11.10.
  test("Oakdale, by billing period", () => {
    const result = outlook(oakdale, { year: "2026", area: "40", use: "5" }, "2026-05-01,0\n2026-06-30,60");
    expect(billInputs(oakdale.usage, result.points, result)).toEqual({
      use: "",
      useToMay: "30",
      useJunJul: "30",
      useFromAug: "",
    });
    expect(plain(result.projections[0])).toMatchObject({ use: "183", fee: "925.7", crossing: "2026-10-09" });
  });
});

describe("what if", () => {
  const farm = { allocation: "1", use: "7000" };
  const park = { landscapeArea: "5000", eto: "2.45", recycled: "40", potable: "10", recycledRate: "1.465" };

  test("700 m³ less saves 380 + 300 × 0.48, and 400 m³ less drops a tier", () => {
    expect(plain(whatIf(vernon, vernon.usage, farm))).toMatchObject({
      tenPercent: { less: "700", saving: "524" },
      dropTier: { less: "400", saving: "380", to: "Tier A" },
    });
  });
  test("the curve has a point on each limit", () => {
    expect(plain(whatIf(vernon, vernon.usage, farm).curve)).toContainEqual({ use: "8250", total: "2434.9" });
  });
  test("no tier can be dropped when recycled water alone fills it", () =>
    expect(whatIf(valencia, valencia.usage, park).dropTier).toBeUndefined());
  test("7,000 m³ needs 1.28 ha, at 4 × 108.61", () => {
    expect(plain(coveringAllocation(vernon, farm))).toEqual({
      hectares: "1.28",
      yearlyFee: "434.44",
      extraFee: "95.04",
      overAllocationFee: "908",
    });
  });
  test("10 CCF of recycled saves 10 × (2.585 − 1.465), if its price is known", () => {
    expect(withMoreRecycled(valencia, park, 100).saving.toFixed(2)).toBe("11.20");
    expect(withMoreRecycled(valencia, { ...park, recycledRate: "" }, 100)).toBeUndefined();
  });
});

describe("a year at a glance", () => {
  const house = { month: "2027-06", kind: "home", bedrooms: "5", outageHours: "72" };
  test("Hemlock's 2027 is 4 × 217 + 8 × 242, without one month's rebate", () =>
    expect(yearOfBills(hemlock, house).total).toBe("2804.00"));
  test("Hemlock's 2024 is partial", () =>
    expect(yearOfBills(hemlock, { ...house, month: "2024-10" })).toMatchObject({
      total: "720.00",
      complete: false,
    }));
  test("each of Hemlock's rates", () =>
    expect(plain(yearsAcrossRates(hemlock, house)).map(({ total }) => total)).toEqual([
      "2160",
      "2604",
      "2904",
    ]));
  test("Whitevale is four quarters", () =>
    expect(yearOfBills(whitevale, { year: "2024", units: "1" })).toMatchObject({
      total: "1052.00",
      earlyTotal: "946.80",
    }));
  test("Vernon and Oakdale's bills add up to their estimates", () => {
    const amounts = (estimator, inputs) => yearOfBills(estimator, inputs).bills.map(({ amount }) => amount);
    expect(amounts(vernon, { allocation: "1", use: "6000" })).toEqual([
      "84.85",
      "84.85",
      "84.85",
      "84.85",
      "240.00",
    ]);
    expect(amounts(oakdale, { year: "2018", area: "10", useToMay: "20", useJunJul: "20" })).toEqual([
      "139.05",
      "139.05",
      "64.80",
      "96.80",
    ]);
  });
  test("Valencia follows the weather: January's 2.45 CCF cost 4.01 + 1.01", () => {
    expect(yearOfBills(valencia, { landscapeArea: "50000", eto: "5", potable: "5" }).bills[0]).toEqual({
      label: "January",
      amount: "5.02",
    });
  });
});

test("each parcel pays its own minimum", () => {
  const parcel = { name: "", inputs: { year: "2018", area: "1" } };
  expect(priceProperties(oakdale, [parcel, parcel])).toMatchObject({ total: "111.24", complete: true });
  expect(priceProperties(oakdale, [parcel, { name: "", inputs: {} }])).toMatchObject({
    total: "55.62",
    complete: false,
  });
});

// prettier-ignore
test.each([
  [whitevale, "263", "0", []],
  [whitevale, "$236.70", "-26.3", [/early-payment discount/]],
  [whitevale, "256", "-7", [/2023 rates\./]],
  [whitevale, "230.40", "-32.6", [/2023 rates and the early-payment discount/]],
  [whitevale, "300", "37", []],
  [grindrod, "409.75", "-409.75", [/other interpretation/]],
].map(([estimator, ...rest]) => [estimator.id, ...rest]))("checking a %s bill of %s", (id, billed, difference, explanations) => {
  expect(plain(checkBill(findEstimator(id), { year: "2024", units: "1" }, billed))).toEqual({ ok: true, difference, explanations: explanations.map((words) => expect.stringMatching(words)) });
});

describe("saved records", () => {
  const data = [{ name: "North field", inputs: { allocation: "1", use: "6000", year: "2020" } }];

  // These texts are format 1 as released. They must open unchanged in every later version.
  test("format 1 opens", () => {
    expect(
      readRecord(
        "vernon",
        "properties",
        '{"format":"waterbill","version":1,"estimator":"vernon","kind":"properties","data":[{"name":"North field","inputs":{"allocation":"1","use":"6000","year":"2020"}}]}',
      ),
    ).toEqual({ ok: true, data });
    expect(
      readRecord(
        "vernon",
        "readings",
        '{"format":"waterbill","version":1,"estimator":"vernon","kind":"readings","data":{"text":"2026-04-15,1","options":{"dials":"5"}}}',
      ).data,
    ).toEqual({ text: "2026-04-15,1", options: { dials: "5" } });
  });
  const saved = writeRecord("vernon", "properties", data);
  test.each([
    ["cut short", saved.slice(0, 60), /damaged/],
    ["altered", saved.replace('"6000"', "6000"), /damaged/],
    ["from a later version", saved.replace('"version": 1', '"version": 2'), /format 2/],
    ["for another utility", saved.replace("vernon", "oakdale"), /oakdale/],
    [
      "with 201 properties",
      writeRecord("vernon", "properties", Array(201).fill(data[0])),
      /limit of 200 properties/,
    ],
    ["with a name of 101 characters", saved.replace("North field", "x".repeat(101)), /100 characters/],
    ["over 12 MB", " ".repeat(13_000_000), /12 MB/],
  ])("a record %s is refused", (_, text, message) =>
    expect(readRecord("vernon", "properties", text).problems[0].message).toMatch(message),
  );
});
