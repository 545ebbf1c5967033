import { expect, test } from "vitest";
import { Decimal, toCents } from "../../../lib/values/decimal.ts";

test("a half cent survives a repeating quotient", () => {
  expect(toCents(new Decimal(1).dividedBy(3).times("0.015")).toFixed(2)).toBe("0.01");
});
