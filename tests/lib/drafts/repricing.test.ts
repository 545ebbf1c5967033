import { expect, test } from "vitest";
import { changeUnit } from "../../../lib/drafts/change-unit.ts";
import { placeFor } from "../../../lib/drafts/named-charges.ts";
import { openDraft } from "../../../lib/drafts/open-draft.ts";
import { priceRows, setPrice } from "../../../lib/drafts/price-grid.ts";
import { raiseSheet } from "../../../lib/drafts/raise.ts";
import { reviewDraft, sheetFile } from "../../../lib/drafts/review.ts";
import { addAnswer } from "../../../lib/drafts/sheet-draft.ts";
import { newUpdate } from "../../../lib/drafts/starts.ts";
import { estimate } from "../../../lib/index.ts";
import { findEstimator } from "../../../lib/tariffs/index.ts";
import { Decimal } from "../../../lib/values/decimal.ts";
import { METERED, opened, SHEET_IDS, sheetText } from "../../rate-sheets.ts";

const SHEET = `${METERED}from: 2026-01-01
questions: { size: { label: Meter size, options: [Small, Large] } }
charges:
  - { name: Base, amount: { by: size, Small: 10.00, Large: 25.50 } }
  - { name: Water, tiers: [{ upTo: 10, price: 4.50 }, { price: 0.0050 }] }
  - { name: Tax, percent: 10 }
samples:
  - { inputs: { use: 5, size: Small }, total: 35.75 }
`;

function withNextYear(text) {
  const { draft } = openDraft(text);
  addAnswer(draft, "date", "1 January 2040");
  return draft;
}
const grid = (draft) => priceRows(draft, 1).map(({ label, old, text }) => [label, old, text]);

test("a rise keeps each price's printed decimals, and leaves percentages alone", () => {
  const draft = withNextYear(SHEET);
  raiseSheet(draft, new Decimal(6));
  expect(grid(draft)).toEqual([
    ["Base, Small", "10.00", "10.60"],
    ["Base, Large", "25.50", "27.03"],
    ["Water, Tier 1", "4.50", "4.77"],
    ["Water, Tier 2", "0.0050", "0.0053"],
    ["Tax", "10", ""],
  ]);
  expect(sheetFile(reviewDraft(draft))).toMatch(/4\.50[^]*0\.0050/);
});

test("a typed price holds from its date, and a blank one carries over", () => {
  const draft = withNextYear(SHEET);
  setPrice(draft, 1, priceRows(draft, 1)[2], "5.00");
  const { estimator } = opened(sheetFile(reviewDraft(draft)));
  const totals = estimator.rateSets.map(
    ({ id }) => estimate(estimator, { use: 5, size: "Small", year: id }).estimate.total,
  );
  expect(totals).toEqual(["35.75", "38.50"]);
});

test.each(SHEET_IDS)("a rise in %s changes none of its earlier bills", (id) => {
  const draft = withNextYear(sheetText(id));
  raiseSheet(draft, new Decimal(5));
  const review = reviewDraft(draft);
  expect(review.problems).toEqual([]);
  const before = reviewDraft(openDraft(sheetText(id)).draft).samples.map(({ difference }) =>
    String(difference),
  );
  expect(review.samples.map(({ difference }) => String(difference))).toEqual(before);
});

test("in December, next year's rates start in January", () => {
  for (const id of ["whitevale", "valencia"])
    expect(newUpdate(findEstimator(id), "2026-12-10").from).toBe("1 January 2027");
});

test("a new charge goes above the tax", () => {
  const { draft } = openDraft(SHEET);
  expect([placeFor(draft, "amount"), placeFor(draft, "percent")]).toEqual([2, 3]);
});

test("a change of unit leaves what prices are per, and a sample's water, as they were", () => {
  const { draft } = openDraft(SHEET.replace("unit: m3", "unit: m3\npricesPer: 10"));
  changeUnit(draft, "US gal");
  expect(draft.terms).toMatchObject({ unit: "US gal", pricesPer: "10" });
  expect(reviewDraft(draft).samples[0].texts.use).toBe("5 m³");
});
