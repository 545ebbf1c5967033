import { expect, test } from "vitest";
import { loneMarkIn, meaning } from "../../../lib/inputs/lone-mark.ts";

test.each([
  ["28.000", "28000", "28.000"],
  ["28,000", "28,000", "28.000"],
  ["$1.250", "$1250", "$1.250"],
  ["2.105 acres", "2105 acres", "2.105 acres"],
  ["1234,567", "1234,567", "1234.567"],
])("%s is respelled for either meaning", (text, thousands, decimal) =>
  expect([meaning(text, "thousands"), meaning(text, "decimal")]).toEqual([thousands, decimal]),
);

test.each(["0.125", "28.00", "28.0000", "1234.567", "1.234.567", "1,234.5", "28000", "1.250,5"])(
  "%s can mean only one thing",
  (text) => expect([loneMarkIn(text), meaning(text, "thousands")]).toEqual([undefined, text]),
);
