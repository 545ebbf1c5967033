import { describe, expect, test } from "vitest";
import { readCases } from "../estimates.ts";
import { homeReadings } from "../households.ts";
import { run, saved } from "./command.ts";

describe("readings", () => {
  const REFUSALS = {
    "rollover.csv": /Row 3.*lower.*typo.*new meter.*rollover/,
    "vague-dates.csv": /either way round/,
    "two-values-one-day.csv": /Rows 5 and 6 disagree/,
  };
  test.each(readCases("readings/expected.jsonl"))("$file $args", ({ file, args, used, refuse }) => {
    const { status, stdout, stderr } = run(["readings", `tests/cases/readings/${file}`, ...args, "--json"]);
    if (refuse) expect([status, stderr]).toEqual([1, expect.stringMatching(REFUSALS[file])]);
    else expect(JSON.parse(stdout).used).toBe(used);
  });
  test("a file over 5 MB, or a damaged workbook, is refused", () => {
    expect(run(["readings", saved("1".repeat(5 * 1024 * 1024 + 1))]).stderr).toContain("5 MB");
    expect(run(["readings", saved("PK\u0003\u0004")]).stderr).toContain("workbook");
  });
});

test("leaks are listed, or are null where the readings cannot tell", () => {
  const leaksIn = (file) => JSON.parse(run(["readings", file, "--json"]).stdout).leaks;
  expect(leaksIn(saved(homeReadings({ extra: () => 3 })))).toMatchObject([
    { kind: "leak", from: "2026-03-01T00:00:00", to: "2026-03-31T00:00:00", perHour: "3", ongoing: true },
  ]);
  expect(leaksIn(saved(homeReadings()))).toEqual([]);
  expect(leaksIn("tests/cases/readings/clean.csv")).toBeNull();
});
