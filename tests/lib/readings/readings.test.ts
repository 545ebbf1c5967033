import { describe, expect, test } from "vitest";
import { waterBetween } from "../../../lib/readings/meter.ts";
import { readReadings } from "../../../lib/readings/readings.ts";
import { CUBIC_METRE } from "../../../lib/values/units.ts";

// prettier-ignore
describe("a list of readings", () => {
  test.each([
    ["typed with spaces", "2026-04-15 100\n2026-05-01 1,250.5", {}, "1150.5"],
    ["typed in words", "May 17, 2026, 41,200\nJune 1, 2026, 42,000", {}, "800"],
    ["typed day first", "15 April 2026, 41200\n31 May 2026, 42950", {}, "1750"],
    ["with the reading first", "Reading\tRead date\tNotes\n100\t2026-04-15\tok\n150\t2026-05-01\t", {}, "50"],
    ["with a row of units and a total", "Date,Reading\n,litres\n2026-04-15,1000\n2026-05-01,9000\nTotal,10000", {}, "8"],
    ["with serial dates", "Date,Reading\n46127,5\n46143,9", {}, "4"],
    ["with one reading twice", "Date,Reading\n2026-04-15,1\n2026-04-15,1\n2026-05-01,3", {}, "2"],
    ["with thousands points, shown by another row", "Date;Reading\n2026-04-15;41.200\n2026-05-01;42.950,5", {}, "1750.5"],
    ["with a unit and multiplier", "2026-04-15,10\n2026-05-01,20", { unit: "CCF", multiplier: 10 }, "283.16846592"],
    ["with a new meter marked", "Date,Reading\n2026-04-15,8000\n2026-05-01,9000\n2026-06-01,300", { newMeter: 4 }, "1300"],
    ["with a same-day swap marked", "Date,Reading\n2026-04-15,8000\n2026-05-01,9000\n2026-05-01,20\n2026-06-01,320", { newMeter: 4 }, "1300"],
    ["with two meters side by side", "Date,Meter,Reading\n2026-04-01,A,0\n2026-04-11,B,50\n2026-04-21,A,20\n2026-05-01,B,90", {}, "60"],
  ])("%s", (_, text, options, used) => expect(readReadings(text, options, CUBIC_METRE).used?.toFixed()).toBe(used));

  test.each([
    ["Date;Reading\n2026-04-15;41.200\n2026-05-01;42.950", {}, /Row 2.*41200 or 41.200/],
    ["Date,Reading\n2026-04-15,41,200\n2026-05-01,42,950", {}, /Row 2.*extra cell/],
    ["Date,Usage\n2026-04-15,10\n2026-05-01,20", {}, /looks like water used/],
    ["2026-04-31,5\n2026-05-01,6\n2026-05-02,7", {}, /Row 1.*not a date/],
    ["Date,Reading (gal)\n2026-04-15,1\n2026-05-01,2", {}, /US or imperial/],
    ["Date,Reading\n2026-04-15,99990\n2026-05-01,10", { dials: 4 }, /cannot show 99,990/],
    ["Date,Reading\n2026-04-15,1\n2026-05-01,1e13", {}, /Row 3.*1,000,000,000,000/],
    ["Date,Reading\n2026-04-15,1", {}, /Two readings/],
    [`Date,Meter,Reading\n${Array.from({ length: 21 }, (_, at) => `2026-04-15,M${at},1`).join("\n")}`, {}, /more than 20 meters/],
  ])("%j is refused", (text, options, message) => expect(readReadings(text, options, CUBIC_METRE).problems?.[0].message).toMatch(message));

  test("over 5 MB is refused", () => expect(readReadings("é".repeat(2_700_000)).problems[0].message).toContain("5 MB"));
});

test("two readings", () => {
  expect(waterBetween({ earlier: "41,200", later: "47,480.5", multiplier: 10 })).toEqual({
    ok: true,
    used: "62805",
  });
  expect(waterBetween({ earlier: 99990, later: 10 }).problems[0].input).toBe("later");
  expect(waterBetween({ earlier: 99990, later: 10, dials: 5 }).used).toBe("20");
  expect(waterBetween({ earlier: 8000, later: 2100, replaced: true, finalReading: 9500 }).used).toBe("3600");
});
