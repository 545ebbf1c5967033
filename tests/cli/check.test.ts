import { expect, test } from "vitest";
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
