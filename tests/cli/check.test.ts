import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { COMMAND } from "../../scripts/paths.ts";
import { seasonalSheet, sheetWithUnknownKeys } from "../large-rate-files.ts";
import { sheetText, updating } from "../rate-sheets.ts";
import { run, saved } from "./command.ts";

test("check prices the samples, and exits 1 with the lines of one that differs", () => {
  const geary = sheetText("geary-rwd4-ks");
  expect(run(["check", saved(geary, "geary.yaml")])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Matched: 7 of 7 samples."),
  });
  const wrong = run(["check", "-"], {}, { input: geary.replace("upTo: 10000", "upTo: 9000") });
  expect(wrong.status).toBe(1);
  expect(wrong.stdout).toMatch(
    /Sample 3 comes to \$65.50, which is \$0.50 more[^]*1,000 US gal × \$4.00 per 1,000 = \$4.00/,
  );
  expect(run(["check", saved(geary.replace("3.50", "x"), "bad.yaml")])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^Error. Line \d+/),
  });
});

test("a sheet stands wherever an estimator does", () => {
  const british = saved(Buffer.from(sheetText("bournemouth-uk"), "latin1"), "british.yaml");
  const { stdout } = run(["estimate", british, "use=45", "days=90"]);
  expect(stdout).toContain("£55.17");
  expect(stdout).not.toContain("$");
  expect(run(["batch", british, saved("use,days\n45,90\n")]).stdout).toContain("45,90,55.17");
  const two = saved(
    updating({ estimator: "grindrod" }, { estimator: "whitevale", rates: { base: 160 } }),
    "two.yaml",
  );
  expect(run(["estimate", two, "estimator=whitevale", "year=2024", "units=1"]).stdout).toContain(
    "At the 2026 rates, this bill is $271.00, which is $8.00 (3%) more.",
  );
  expect(run(["list", two]).stderr).toContain("Using grindrod");
});

test("the first hundred errors are listed, and the rest are counted", () => {
  const file = saved(sheetWithUnknownKeys(30_000), "unknown.yaml");
  const lines = run(["check", file]).stdout.trim().split("\n");
  expect(lines.slice(100)).toEqual([
    "There are 29,900 more. Mend those above, and check the file again.",
    "The file cannot be used: 30,000 errors, 0 doubtful figures.",
  ]);
  expect(run(["estimate", file, "use=1"]).stderr.trim().split("\n")).toHaveLength(101);
});

test("every sample is priced, and the first ten that differ show their first lines", () => {
  const file = saved(seasonalSheet({ charges: 2, spans: 12, tiers: 3, samples: 30 }), "samples.json");
  const { stdout } = run(["check", file]);
  expect(stdout.match(/^Sample \d+ comes to/gm)).toHaveLength(30);
  expect(stdout.match(/^ {2}And 48 more lines\.$/gm)).toHaveLength(10);
});

test.each([
  ["a sheet with errors", () => ["check", saved(sheetWithUnknownKeys(5), "bad.yaml")], 1],
  ["a good sheet", () => ["check", "tests/sheets/geary-rwd4-ks.yaml"], 0],
  ["a refusal in JSON", () => ["estimate", "vernon", "--json"], 1],
  ["a wrong call", () => ["check"], 2],
])("%s keeps its status when nothing reads the output", async (_, words, status) => {
  const command = spawn(process.execPath, [COMMAND, ...words()]);
  command.stdout.destroy();
  command.stderr.destroy();
  expect(await once(command, "exit")).toEqual([status, null]);
});
