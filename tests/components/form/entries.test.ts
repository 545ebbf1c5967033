import { expect, test } from "vitest";
import { toEntries, toTexts } from "../../../components/form/entries.ts";
import { asExample, displacedBy } from "../../../components/form/examples.ts";
import { findEstimator } from "../../../lib/tariffs/index.ts";

const hemlock = findEstimator("hemlock");
const home = { month: "2026-06", kind: "home", bedrooms: "5" };

test("an answer that stops applying is set aside", () => {
  const entries = toEntries(hemlock, home);
  expect(toTexts(hemlock, entries)).toEqual(home);
  expect(toTexts(hemlock, { ...entries, kind: { text: "commercial-low" } })).not.toHaveProperty("bedrooms");
});

test("a link's answer that never applied stays, to be explained", () => {
  const entries = toEntries(hemlock, { ...home, kind: "commercial-low" });
  expect(toTexts(hemlock, { ...entries, month: { text: "2026-07" } }).bedrooms).toBe("5");
});

test.each([
  ["oakdale", { area: "1", use: "2" }, "useToMay", ["use"]],
  ["rdno-fees", { capitalCost: "1" }, "hydrants", ["capitalCost"]],
])("the example's water or situation gives way to a real one at %s", (id, example, answered, gone) => {
  const estimator = findEstimator(id);
  expect(displacedBy(estimator, answered, asExample(estimator, example))).toEqual(gone);
});
