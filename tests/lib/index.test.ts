import { expect, test } from "vitest";
import { estimate } from "../../lib/index.ts";
import { priced } from "../estimates.ts";

test.each([[undefined], [null], ["toString"], [{}], [7]])("the estimator %j is a problem", (estimator) => {
  expect(estimate(estimator, {})).toMatchObject({ ok: false, problems: [{ input: "estimator" }] });
});

test.each([[null], ["use=1"], [[]], [{ allocation: {}, use: NaN }], [JSON.parse('{"__proto__":1}')]])(
  "the inputs %j are a problem",
  (inputs) => {
    expect(estimate("vernon", inputs).ok).toBe(false);
  },
);

test("an answer that does not apply is set aside with a notice", () => {
  expect(priced("hemlock", { month: "2026-06", kind: "commercial-low", bedrooms: 9 })).toMatchObject({
    total: "142.00",
    notices: [expect.stringContaining("Bedrooms")],
  });
});
