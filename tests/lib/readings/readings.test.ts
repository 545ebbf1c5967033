import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { keptList, mergedLists } from "../../../lib/readings/kept-list.ts";
import { waterBetween } from "../../../lib/readings/meter.ts";
import { readReadings } from "../../../lib/readings/readings.ts";
import { CUBIC_METRE, US_GALLON } from "../../../lib/values/units.ts";
import { readCases } from "../../estimates.ts";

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
    ["of amounts by month", "Month,Consumption (L)\nJan 2026,4000\nFeb 2026,3000\nTotal,7000", {}, "7"],
    ["of amounts by period", "Billing Period,Usage\n04/01/2026 - 04/30/2026,12\n05/01/2026 - 05/31/2026,9", {}, "21"],
    ["of amounts by the hour", "Date,Hour,Usage\n2026-05-01,11:00 PM,2\n2026-05-01,1:00 AM,3\n2026-05-02,1:00 AM,1", {}, "6"],
    ["with a correction on one row", "Read Date,Prior,Present,Type\n2026-04-30,4100,4700,E\n2026-05-31,4700,4650,A", {}, "550"],
    ["with an estimate marked in the cell", "Date,Reading\n2026-04-30,4100\n2026-05-31,4700 E\n2026-06-30,4650", {}, "550"],
    ["whose unit is on the water used", "Date,Reading,Usage (litres)\n2026-04-30,1000,\n2026-05-31,3000,2000", {}, "2"],
    ["with meters in two units", "Meter,Date,Read,UOM\nA,2026-04-01,1,m3\nA,2026-05-01,3,m3\nB,2026-04-01,0,L\nB,2026-05-01,500,L", {}, "2.5"],
    ["with one meter chosen", "Meter,Date,Read\nA,2026-04-01,1\nA,2026-05-01,3\nB,2026-04-01,0\nB,2026-05-01,500", { meter: "a" }, "2"],
    ["below an account's details", "Account,1001\nPrinted,2026-07-01\nDate,Reading\n2026-04-01,1\n2026-05-01,3", {}, "2"],
    ["with a sensor that was off", "last_changed,state\n2026-05-01T01:00Z,1\n2026-05-02T01:00Z,unavailable\n2026-05-03T01:00Z,4", {}, "3"],
    ["with a column chosen", "Date,North,South\n2026-04-15,10,5\n2026-05-01,20,9", { "column.reading": "south" }, "4"],
  ])("%s", (_, text, options, used) => expect(readReadings(text, options, CUBIC_METRE).used?.toFixed()).toBe(used));

  test.each([
    ["Date;Reading\n2026-04-15;41.200\n2026-05-01;42.950", {}, /Row 2.*41200 or 41.200/],
    ["Date,Reading\n2026-04-15,41,200\n2026-05-01,42,950", {}, /Row 2.*extra cell/],
    ["Date,Gallons\n2026-05-01,30\n2026-05-02,20\n2026-05-03,40\n2026-05-04,10", {}, /rises and falls/],
    ["Date,Reading,Usage\n2026-04-15,10,\n2026-05-01,20,1000", {}, /100 times/],
    ["Date,Usage,Multiplier\n2026-04-15,30,10\n2026-05-01,20,10", {}, /multiplied already/],
    ["Date,Reading (m3),Unit\n2026-04-15,10,L\n2026-05-01,20,L", {}, /Row 2.*Say which unit/],
    ["Date,North,South\n2026-04-15,10,5\n2026-05-01,20,9", {}, /“North” or “South”/],
    ["Date,Reading\n2026-04-15,10\n2026-05-01,20", { "column.reading": "Dial" }, /no column called “Dial”/],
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

test.each(
  readCases("files/expected.jsonl").filter(
    ({ run, file, orRefuse }) => run[0] === "readings" && file.endsWith(".csv") && !orRefuse,
  ),
)("$file gives the same once it has been kept, and merged with itself", ({ file }) => {
  const read = readReadings(readFileSync(`tests/cases/files/${file}`, "utf8"), {}, US_GALLON);
  const { text, options } = keptList(mergedLists(read.list, read.list), {});
  expect(readReadings(text, options, US_GALLON).points).toEqual(read.points);
});

test("a gap in daily amounts and a sudden jump are pointed out", () => {
  expect(readReadings("Date,Usage\n2026-05-01,9\n2026-05-02,4\n2026-05-03,5\n2026-05-06,5").notices).toEqual([
    expect.stringContaining("from 4 May 2026 to 5 May 2026"),
  ]);
  expect(readReadings("2026-04-15,100\n2026-05-15,200\n2026-05-16,5000").notices).toEqual([
    expect.stringContaining("Row 3 adds 4,800"),
  ]);
});
