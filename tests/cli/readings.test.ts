import { describe, expect, test } from "vitest";
import { readCases } from "../estimates.ts";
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
