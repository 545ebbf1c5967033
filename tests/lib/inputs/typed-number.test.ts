import { describe, expect, test } from "vitest";
import { parseNumber } from "../../../lib/inputs/typed-number.ts";
import { estimators } from "../../../lib/tariffs/index.ts";
import { priced, problemsOf } from "../../estimates.ts";

// prettier-ignore
describe("numbers", () => {
  test.each([
    ["1,234", "1234"], ["1,23", "1.23"], ["0,125", "0.125"], ["1.234,5", "1234.5"], ["1.234.567", "1234567"], ["6.000", "6"],
    ["1\u202f234,5", "1234.5"], ["1'234.5", "1234.5"], [".5", "0.5"], ["5.", "5"], ["+5", "5"], ["-0", "0"], ["$ 1,000", "1000"], ["1e-3", "0.001"],
  ])("%s is %s", (text, value) => expect(parseNumber(text).value.number.toFixed()).toBe(value));

  test.each(["1,2,3", "12 34", "1.2.3", "1,00,000", "--1", "1e-400", "½"])("%s is refused", (text) => expect(parseNumber(text)).toHaveProperty("error"));

  test.each([
    ["10²", "not a unit"], ["5 gal", "US or imperial"], ["2e9", "limit is 1,000,000,000 m³"], ["$5", "not an amount of money"], ["1".repeat(201), "200 characters"],
    [`0.${"1".repeat(31)}`, "places. The limit is 30"],
  ])("the volume %s says “%s”", (use, words) => expect(problemsOf("vernon", { allocation: 1, use })[0].message).toContain(words));

  test.each([
    ["1000 US gal", "3.78541178"], ["1000 imp gal", "4.54609"], ["1 CCF", "2.83168466"], ["1 acre-foot", "1233.48183755"], ["2 kL", "2"],
  ])("%s is %s m³", (use, volume) => expect(priced("vernon", { allocation: 1, use }).tiers.use).toBe(volume));

  test("a gallon in California is a US gallon", () => {
    expect(priced("valencia", { landscapeArea: 1, eto: 1, potable: "172,800 gallons" }).tiers.use).toBe("231");
  });
  test("use exactly on a limit stays in the lower tier after conversion", () => {
    expect(priced("oakdale", { year: 2018, area: "1 ha", use: "9144 m3" }).lines).toHaveLength(2);
  });
  test.each(estimators)("every number of $id has a limit, which its refusal gives", (estimator) => {
    for (const field of estimator.fields.filter(({ control, name }) => control === "number" && name !== "year")) {
      expect(field.read("1e30", {}).error, field.name).toMatch(/The limit is \$?\d/);
    }
  });
});
