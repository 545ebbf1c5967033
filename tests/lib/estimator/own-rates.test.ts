import { describe, expect, test } from "vitest";
import { priced, problemsOf } from "../../estimates.ts";

const farm = { allocation: 1, use: 7000 };

describe("own rates", () => {
  test("a drought cut to 4,000 m³: 339.40 + 800 × 0.48 + 1,200 × 0.95 + 1,000 × 1.90", () => {
    const { total, rates, lines } = priced("vernon", { ...farm, "rate.allocationPerHectare": "4,000" });
    expect(total).toBe("3763.40");
    expect(rates.changed).toEqual({
      description: expect.stringContaining("4,000 (published: 5,500)"),
      publishedTotal: "1247.40",
    });
    expect(lines.map(({ published }) => published?.amount)).toEqual([undefined, "528.00", "380.00", "0.00"]);
  });
  test("a rise moves prices and not limits, and a replaced price stays as given: 4 × 93.34 + 1,100 × 0.5 + 400 × 1.045", () => {
    expect(priced("vernon", { ...farm, priceRise: "10%", "rate.tierA": "0.50" }).total).toBe("1341.36");
  });
  test("a rise leaves the discount's percentage alone", () => {
    expect(priced("whitevale", { year: 2024, units: 1, priceRise: 100 })).toMatchObject({
      total: "526.00",
      payment: { earlyTotal: "473.40" },
    });
  });
  test.each([
    ["vernon", farm, "rate.tierALimit", 50],
    ["vernon", farm, "rate.tierBLimit", 10],
    ["vernon", farm, "rate.allocationPerHectare", 0],
    ["vernon", farm, "rate.tierZ", 1],
    ["vernon", farm, "priceRise", 1001],
    ["oakdale", { year: 2018, area: 1 }, "rate.tier3Limit", 9],
    ["valencia", { landscapeArea: 1, eto: 1 }, "rate.efficiency", 0],
  ])("%s %j refuses %s=%s", (estimator, inputs, name, value) => {
    expect(problemsOf(estimator, { ...inputs, [name]: value })[0].input).toBe(name);
  });
  test("a rate that the bill does not use is pointed out", () => {
    const { rates, notices } = priced("whitevale", { year: 2024, units: 1, "rate.classroom": 5 });
    expect(rates.changed).toBeUndefined();
    expect(notices[0]).toMatch(/^Your figure for “Water for a classroom.*” is not used/);
  });
});
