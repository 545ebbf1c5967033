import { existsSync, openSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { run } from "./command.ts";

// prettier-ignore
test.each([
  [["estimate", "vernon", "allocation=1", "use=6000"], 0, /500 m³ × \$0.48[^]*\$579.40/],
  [["estimate", "vernon", "allocation=1", "use=6000", "rate.tierA=1"], 0, /Rates were changed[^]*Published: 500 m³ × \$0.48/],
  [["estimate", "vernon", "allocation=1", "use=lots"], 1, /use: .*not a number/],
  [["estimate", "public/samples/example-tiered.owrs", "cust_class=COMMERCIAL", "usage_ccf=0", "meter_size=1", "city_limits=inside_city"], 0, /\$43.05/],
  [["estimate", "missing.owrs"], 1, /no such file/],
  [["estimate", "atlantis"], 2, /not an estimator/],
  [["estimate", "vernon", "6000"], 2, /name=value/],
  [["list"], 0, /vernon[^]*hemlock-fees/],
  [["list", "vernon"], 0, /allocation \*[^]*rate.allocationPerHectare/],
  [["list", "--json"], 2, /Usage/],
  [["check", "public/samples/example-budget.owrs"], 0, /0 errors, 0 doubtful/],
  [["check", "LICENSE"], 1, /Line \d+/],
  [["serve", "--port", "abc"], 2, /--port/],
  [["--version"], 0, /^\d+\.\d+\.\d+\n$/],
  [["batch", "-", "-"], 2, /Only one file/],
  [["estimate", "vernon", "allocation=1", "use=7000"], 0, /Another interpretation of the rates gives \$1,764.40: .* interpretation=other/],
  [["--help"], 0, /Usage/],
  [[], 2, /Usage/],
])("%j exits with %i", (args, status, output) => {
  const result = run(args);
  expect([result.status, result.stdout + result.stderr]).toEqual([status, expect.stringMatching(output)]);
});

test.each(["Pacific/Honolulu", "Pacific/Kiritimati", "America/Vancouver"])(
  "dates are the same in %s",
  (TZ) => {
    const json = (...args) => JSON.parse(run([...args, "--json"], { TZ }).stdout);
    expect(
      json("estimate", "whitevale", "year=2024", "units=1", "billDate=2024-05-17", "serviceStart=2024-02-15"),
    ).toMatchObject({ total: "132.95", payment: { earlyDeadline: "2024-07-02" } });
    expect(
      json("estimate", "hemlock", "month=2026-11", "kind=home", "billDate=2026-12-15").payment.dueDate,
    ).toBe("2027-01-07");
    expect(json("readings", "tests/cases/readings/day-first.csv")).toMatchObject({
      from: "2026-04-15",
      to: "2026-07-20",
    });
  },
);

test.each([
  [["readings", "-"], readFileSync("tests/cases/readings/clean.csv"), /^used: \d+/],
  [["batch", "vernon", "-"], "allocation,use\n1,6000\n", /579.40/],
  [["check", "-"], "rate_structure: {HOME: {bill: 1}}", /0 errors/],
  [["estimate", "-", "cust_class=HOME"], "rate_structure: {HOME: {bill: 7}}", /\$7.00/],
  [["check", "-"], "#".repeat(2_000_000), /limit of 1 MB/],
])("%j reads standard input", (args, input, output) => {
  const { stdout, stderr } = run(args, {}, { input });
  expect(stdout + stderr).toMatch(output);
});

test("a file cannot steer the terminal", () => {
  const { stdout } = run(
    ["batch", "vernon", "-"],
    {},
    { input: "name,allocation,use\n\u001B[2J\u009B\u0007,1,6000\n" },
  );
  expect(stdout).toContain("\uFFFD[2J\uFFFD\uFFFD,1,6000,579.40");
});

test.runIf(existsSync("/dev/full")).each([[["batch", "vernon", "-"]], [["list"]]])(
  "%j reports a full disk in a line",
  (args) => {
    const stdio = ["pipe", openSync("/dev/full", "w"), "pipe"];
    const { status, stderr } = run(args, {}, { input: "allocation,use\n1,6000\n", stdio });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/(^|\n)The disk is full[^\n]*\n$/)]);
  },
);

test("--lang translates an estimate and its refusals, and no other command", () => {
  const call = (...words) => run(["estimate", "vernon", "allocation=1", ...words]);
  expect(call("use=6000", "--lang", "es")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Total para el año \(CAD\) +\$579.40/),
  });
  expect(call("--lang=es")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("use: Falta “Agua usada este año”"),
  });
  expect(call("--lang=fr").status).toBe(2);
  expect(run(["list", "--lang=es"]).status).toBe(2);
});
