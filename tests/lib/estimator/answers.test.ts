import { expect, test } from "vitest";
import { answersInPlay, displaced } from "../../../lib/estimator/answers.ts";
import { findEstimator } from "../../../lib/tariffs/index.ts";

const hemlock = findEstimator("hemlock");
const home = { month: "2026-06", kind: "home", bedrooms: "5" };
const shop = { ...home, kind: "commercial-low" };

test("an answer that stops applying is set aside", () => {
  expect(answersInPlay(hemlock, home, home)).toEqual(home);
  expect(answersInPlay(hemlock, shop, home)).not.toHaveProperty("bedrooms");
});

test("a link's answer that never applied stays, to be explained", () => {
  expect(answersInPlay(hemlock, { ...shop, month: "2026-07" }, shop).bedrooms).toBe("5");
});

test("the example's water or situation gives way to a real one", () => {
  expect(displaced(findEstimator("oakdale"), ["area", "use"], ["useToMay"])).toEqual(["use"]);
  expect(displaced(findEstimator("rdno-fees"), ["capitalCost"], ["hydrants"])).toEqual(["capitalCost"]);
});
