import { describe, expect, test } from "vitest";
import { estimate, estimators } from "../../../lib/index.ts";
import { priced } from "../../estimates.ts";

const notices = (estimator, inputs) => priced(estimator, inputs).notices.join(" ");

describe("a bill's date", () => {
  test.each([
    ["whitevale", { year: 2024, billDate: "2023-05-10" }, "the 2024 rates, which began later"],
    ["whitevale", { year: 2022, billDate: "2023-05-10" }, "the 2022 rates, which may have ended"],
    ["whitevale", { year: 2024, billDate: "2026-05-10" }, "the 2024 rates, which may have ended"],
    ["oakdale", { year: 2026, area: 1, billDate: "2018-08-10" }, "the 2026 rates, which began later"],
    [
      "hemlock",
      { month: "2027-06", kind: "home", billDate: "2026-07-02" },
      "the May 2027 rates, which began later",
    ],
  ])("is pointed out at %s for %o", (id, inputs, words) => expect(notices(id, inputs)).toContain(words));

  test("may follow the period that it is for", () =>
    expect(notices("whitevale", { year: 2023, units: 1, billDate: "2024-01-15" })).toBe(""));
});

describe("a blank that most bills fill in", () => {
  test("keeps its total, and is named", () =>
    expect(priced("hemlock", { month: "2026-06", kind: "home" })).toMatchObject({
      total: "130.00",
      blanks: ["bedrooms"],
      notices: ["“Bedrooms” is blank, so it is taken as 3."],
    }));
  test.each([
    ["silver-star", { year: 2024 }, ["units", "use"]],
    ["oakdale", { year: 2026, area: 1 }, ["use"]],
    ["oakdale", { year: 2026, area: 1, useJunJul: 2 }, undefined],
    ["hemlock", { month: "2026-06", kind: "commercial-low" }, undefined],
  ])("at %s with %o", (id, inputs, blanks) => expect(priced(id, inputs).blanks).toEqual(blanks));
});

test("someone moving in to Hemlock is told of the new-customer charge, apart from the bill", () => {
  const { total, apart } = priced("hemlock", {
    month: "2027-02",
    kind: "home",
    bedrooms: 5,
    serviceStart: "2027-02-15",
  });
  expect([total, apart[0]]).toMatchObject([
    "108.50",
    { amount: "200.00", source: "Water Tariff No. 4, section 1(d)" },
  ]);
});

test.each([
  [{ use: "6000" }, /costs \$0\.48\.$/],
  [{ use: "6599.5" }, /Part of it falls in the next tier\.$/],
  [{ use: "6600", interpretation: "other" }, /everything on the bill that more water changes\.$/],
])("the next unit's cost has a reason wherever it is not the chart's: %o", (inputs, words) =>
  expect(priced("vernon", { allocation: 1, ...inputs }).tiers.outlook).toMatch(words),
);

test.each(estimators)("$id names no rate by its key", (estimator) => {
  const example = {
    [estimator.dating.input]: estimator.dating.choices.at(-1).id,
    ...estimator.example("2026-06-01"),
  };
  const said = [...estimator.rates.keys()].flatMap((key) => {
    const result = estimate(estimator, { ...example, [`rate.${key}`]: "7" });
    return result.ok ? result.estimate.notices : result.problems.map(({ message }) => message);
  });
  expect(said.join(" ")).not.toMatch(/rate\.\w/);
});
