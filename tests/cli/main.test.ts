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
