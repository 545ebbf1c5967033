import { describe, expect, test } from "vitest";
import { bcHolidays } from "../../../lib/billing/business-days.ts";

// prettier-ignore
describe("business days", () => {
  test("BC's holidays in 2024", () => {
    expect(bcHolidays(2024).map((day) => day.slice(5))).toEqual(["01-01", "02-19", "03-29", "05-20", "07-01", "08-05", "09-02", "09-30", "10-14", "11-11", "12-25"]);
  });
  test.each(["2020-04-10", "2021-04-02", "2022-04-15", "2025-04-18", "2026-04-03", "2027-03-26", "2038-04-23", "2049-04-16", "2029-07-02", "2021-05-24"])("%s is a holiday", (day) => {
    expect(bcHolidays(Number(day.slice(0, 4)))).toContain(day);
  });
  test("30 September counts from 2023", () => expect(bcHolidays(2022)).not.toContain("2022-09-30"));
});
