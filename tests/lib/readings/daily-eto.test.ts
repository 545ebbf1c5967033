import { describe, expect, test } from "vitest";
import { readDailyEto } from "../../../lib/readings/daily-eto.ts";

// prettier-ignore
describe("daily ETo", () => {
  test.each([
    "0.24\n0.26", "0.24, 0.26", "0.24 0.26", "0.24\t0.26", "0,24\n0,26", "2026-07-01,0.24\n2026-07-02,0.26",
    "Station 204\nStn Id,Date,ETo (in),Precip (in)\n204,7/1/2026,0.24,0\n204,7/2/2026,0.26,0.1\nTotals,,0.50,0.1", "Date;ETo (mm)\n2026-07-01;6,35\n2026-07-02;6,35",
  ])("%j", (text) => expect(readDailyEto(text)).toMatchObject({ total: "0.5", days: 2, notices: [] }));

  test("missing days are named", () => {
    expect(readDailyEto("Date,ETo\n7/1/2026,0.2\n7/3/2026,0.2\n7/7/2026,0.2").notices[0]).toContain("2 July 2026 and 4 July 2026 to 6 July 2026");
  });

  test.each([
    ["millimetres without a heading", "6.1\n5.9", /Row 1.*ETo \(mm\)/],
    ["a missing day", "Date,ETo\n2026-07-01,0.2\n2026-07-02,", /Row 3.*missing/],
    ["a day twice", "2026-07-01,0.2\n2026-07-01,0.2", /also in row 1/],
    ["93 days", "0.2\n".repeat(93), /limit is 92/],
    ["over 1 MB", " ".repeat(1_048_577), /1 MB/],
  ])("%s is refused", (_, text, message) => expect(readDailyEto(text).problems[0].message).toMatch(message));
});
