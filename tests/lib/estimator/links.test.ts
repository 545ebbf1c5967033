import { describe, expect, test } from "vitest";
import { readLink, writeLink } from "../../../lib/estimator/links.ts";
import { findEstimator } from "../../../lib/tariffs/index.ts";

describe("links", () => {
  const vernon = findEstimator("vernon");
  test("a damaged link keeps its good values", () => {
    expect(readLink(vernon, "?allocation=2&amp;use=%E0%A4%A&utm_source=x&rate.tierA=1")).toMatchObject({
      allocation: "2",
      "rate.tierA": "1",
    });
  });
  test("a link names its rate year or month", () => {
    expect(writeLink(vernon, { allocation: "1", use: "" })).toBe("allocation=1&year=2020");
    expect(writeLink(findEstimator("hemlock"), { month: "June 2027" })).toBe("month=2027-06");
  });
});
