import { describe, expect, test } from "vitest";
import { bcHolidays } from "../../lib/billing/business-days.ts";
import { exampleForm, withAnswers } from "../../lib/estimator/answers.ts";
import { readLink, writeLink } from "../../lib/estimator/links.ts";
import { parseDay, parseMonth } from "../../lib/inputs/typed-date.ts";
import { parseNumber } from "../../lib/inputs/typed-number.ts";
import { FileDecoder } from "../../lib/tables/file-text.ts";
import { estimators, findEstimator } from "../../lib/tariffs/index.ts";
import { monthsFrom } from "../../lib/values/calendar.ts";
import { priced, problemsOf } from "./estimates.ts";

// prettier-ignore
describe("numbers", () => {
  test.each([
    ["1,234", "1234"], ["1,23", "1.23"], ["0,125", "0.125"], ["1.234,5", "1234.5"], ["1.234.567", "1234567"], ["6.000", "6"],
    ["1\u202f234,5", "1234.5"], ["1'234.5", "1234.5"], [".5", "0.5"], ["5.", "5"], ["+5", "5"], ["-0", "0"], ["$ 1,000", "1000"], ["1e-3", "0.001"],
  ])("%s is %s", (text, value) => expect(parseNumber(text).value.number.toFixed()).toBe(value));

  test.each(["1,2,3", "12 34", "1.2.3", "1,00,000", "--1", "1e-400", "½"])("%s is refused", (text) => expect(parseNumber(text)).toHaveProperty("error"));

  test.each([
    ["10²", "not a unit"], ["5 gal", "US or imperial"], ["2e9", "limit is 1,000,000,000 m³"], ["$5", "not an amount of money"], ["1".repeat(201), "200 characters"],
    [`0.${"1".repeat(31)}`, "places. The limit is 30"],
  ])("the volume %s says “%s”", (use, words) => expect(problemsOf("vernon", { allocation: 1, use })[0].message).toContain(words));

  test.each([
    ["1000 US gal", "3.78541178"], ["1000 imp gal", "4.54609"], ["1 CCF", "2.83168466"], ["1 acre-foot", "1233.48183755"], ["2 kL", "2"],
  ])("%s is %s m³", (use, volume) => expect(priced("vernon", { allocation: 1, use }).tiers.use).toBe(volume));

  test("a gallon in California is a US gallon", () => {
    expect(priced("valencia", { landscapeArea: 1, eto: 1, potable: "172,800 gallons" }).tiers.use).toBe("231");
  });
  test("use exactly on a limit stays in the lower tier after conversion", () => {
    expect(priced("oakdale", { year: 2018, area: "1 ha", use: "9144 m3" }).lines).toHaveLength(2);
  });
  test.each(estimators)("every number of $id has a limit, which its refusal gives", (estimator) => {
    for (const field of estimator.fields.filter(({ control, name }) => control === "number" && name !== "year")) {
      expect(field.read("1e30", {}).error, field.name).toMatch(/The limit is \$?\d/);
    }
  });
});

// prettier-ignore
describe("dates", () => {
  test.each([
    "2024-05-17", "2024/5/17", "20240517", "17.05.2024", "5/17/24", "17-May-24", "17th of May 2024", "Friday, May 17, 2024", "17MAY2024", "2024-05-17T23:30:00-07:00", "5/17/2024 9:05 PM",
  ])("%s", (text) => expect(parseDay(text)).toEqual({ value: "2024-05-17" }));

  test("both meanings are named", () => expect(parseDay("03/04/2024").error).toMatch(/3 April 2024 or 4 March 2024/));
  test.each(["2023-02-29", "31/04/2024", "May 2024", "1899-12-31", "3000-01-01", "45000"])("%s is refused", (text) => expect(parseDay(text)).toHaveProperty("error"));
  test.each(["2026-06", "6/2026", "June 2026", "Jun-26", "2026-06-01"])("the month %s", (text) => expect(parseMonth(text)).toEqual({ value: "2026-06" }));

  test.each(["June", "next june", "Jun."])("%s asks for its year", (text) => expect(parseMonth(text).error).toMatch(/needs its year.*June 2027/));
  test("a run of months crosses the new year", () => expect(monthsFrom("2026-11-30", 3)).toEqual(["2026-11", "2026-12", "2027-01"]));

  test("BC's holidays in 2024", () => {
    expect(bcHolidays(2024).map((day) => day.slice(5))).toEqual(["01-01", "02-19", "03-29", "05-20", "07-01", "08-05", "09-02", "09-30", "10-14", "11-11", "12-25"]);
  });
  test.each(["2020-04-10", "2021-04-02", "2022-04-15", "2025-04-18", "2026-04-03", "2027-03-26", "2038-04-23", "2049-04-16", "2029-07-02", "2021-05-24"])("%s is a holiday", (day) => {
    expect(bcHolidays(Number(day.slice(0, 4)))).toContain(day);
  });
  test("30 September counts from 2023", () => expect(bcHolidays(2022)).not.toContain("2022-09-30"));
});

describe("links", () => {
  const vernon = findEstimator("vernon");
  test("a damaged link keeps its good values", () => {
    expect(readLink(vernon, "?allocation=2&amp;use=%E0%A4%A&utm_source=x&rate.tierA=1")).toMatchObject({
      allocation: "2",
      "rate.tierA": "1",
    });
  });
  test("a link names its rate year or month", () => {
    expect(writeLink(vernon, { allocation: "1", use: "" })).toBe("allocation=1&year=2020");
    expect(writeLink(findEstimator("hemlock"), { month: "June 2027" })).toBe("month=2027-06");
  });
});

describe("the form", () => {
  function after(id, ...changes) {
    const estimator = findEstimator(id);
    return changes.reduce(
      (state, answers) => withAnswers(estimator, state, answers),
      exampleForm(estimator, "2026-12-21"),
    ).texts;
  }
  test("an answer that stops applying is set aside, and comes back", () => {
    expect(after("hemlock", { bedrooms: "5" }, { kind: "bunkhouse" })).not.toHaveProperty("bedrooms");
    expect(after("hemlock", { bedrooms: "5" }, { kind: "bunkhouse" }, { kind: "home" }).bedrooms).toBe("5");
  });
  test("the example gives way to real answers, but real answers do not", () => {
    expect(after("oakdale", { useToMay: "5" }).use).toBe("");
    expect(after("oakdale", { use: "9" }, { useToMay: "5" }).use).toBe("9");
    expect(after("rdno-fees", { hydrants: "1" }).capitalCost).toBe("");
  });
});

test.each([
  ["UTF-8", Buffer.from("é’m³", "utf8"), "é’m³"],
  ["UTF-16", Buffer.from("\uFEFFé’m³", "utf16le"), "é’m³"],
  ["Windows-1252", Buffer.from([0x61, 0xe9, 0x92, 0x6d, 0xb3]), "aé’m³"],
])("%s decodes wherever it is cut", (_, bytes, text) => {
  for (let cut = 2; cut < bytes.length; cut++) {
    const decoder = new FileDecoder();
    expect(decoder.decode(bytes.subarray(0, cut), false) + decoder.decode(bytes.subarray(cut), true)).toBe(
      text,
    );
  }
});
