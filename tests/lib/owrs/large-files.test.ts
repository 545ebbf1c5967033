import { expect, test } from "vitest";
import { readOwrs } from "../../../lib/index.ts";
import { priced } from "../../estimates.ts";
import { chainedOwrs, repeatingOwrs } from "../../large-rate-files.ts";

const HOME = { cust_class: "RESIDENTIAL_SINGLE" };

test("a field that many maps choose by is worked out once", () => {
  expect(priced(readOwrs(chainedOwrs(45)).estimator, HOME).total).toBe("1.00");
});

test("subtotals that are named many times give the whole total, in a bill of bounded length", () => {
  const { total, lines } = priced(readOwrs(repeatingOwrs(160)).estimator, { ...HOME, usage_ccf: "500" });
  expect(total).toBe("12800000.00");
  expect(lines).toHaveLength(1309);
});

test("doubts past the first hundred are counted", () => {
  const unused = Array.from({ length: 250 }, (_, at) => `    a${at}_charge: 1\n`).join("");
  const { doubts } = readOwrs(`rate_structure:\n  HOME:\n    bill: 7\n${unused}`);
  expect(doubts).toHaveLength(101);
  expect(doubts.at(-1).message).toBe("There are 150 more. Mend those above, and check the file again.");
});
