import { expect, test } from "vitest";
import { uncheckedIn } from "../../../lib/drafts/coverage.ts";
import { billThatTellsApart, findMends } from "../../../lib/drafts/mends.ts";
import { openDraft } from "../../../lib/drafts/open-draft.ts";
import { reviewDraft } from "../../../lib/drafts/review.ts";
import { METERED } from "../../rate-sheets.ts";

function unchecked(text) {
  const { draft } = openDraft(METERED + text);
  return uncheckedIn(draft, reviewDraft(draft));
}

const TIERED = `questions: { size: { label: Meter size, options: [Small, Large] } }
charges:
  - { name: Base, amount: { by: size, Small: 10, Large: 25 } }
  - { name: Water, tiers: [{ upTo: 10, price: 1 }, { upTo: 20, price: 2 }, { price: 3 }] }
samples:
  - { inputs: { use: 15, size: Small }, total: 30 }
`;

test("the prices and limits that no sample depends on are named", () => {
  expect(unchecked(TIERED)).toEqual([
    expect.stringMatching(/Large/),
    expect.stringMatching(/2/),
    expect.stringMatching(/3/),
  ]);
  expect(unchecked(`${TIERED}  - { inputs: { use: 25, size: Large }, total: 70 }`)).toEqual([]);
});

test("a sample that differs checks nothing", () => {
  expect(unchecked(`${TIERED}  - { inputs: { use: 25, size: Large }, total: 71 }`)).toHaveLength(3);
});

test("a bill above the winter average does not show what happens below it", () => {
  expect(
    unchecked(`questions: { winter: { label: Winter average, type: volume } }
charges: [{ name: Water, price: 1 }, { name: Sewer, price: 2, on: winter }]
samples: [{ inputs: { use: 15, winter: 10 }, total: 35 }]`),
  ).toEqual(["A bill with less water than its “Winter average”"]);
});

test("where two mends make a sample match, a bill is proposed on which they differ", () => {
  const { draft } = openDraft(`${METERED}charges: [{ name: Water, price: 2 }]
samples: [{ inputs: { use: 10.6 }, total: 22 }]`);
  const search = findMends(draft);
  let step = search.next();
  while (!step.done) step = search.next();
  expect(step.value.length).toBeGreaterThan(1);
  const { inputs, totals } = billThatTellsApart(reviewDraft(draft), step.value);
  expect(inputs.use).not.toBe("10.6");
  expect(new Set(totals.map(String)).size).toBeGreaterThan(1);
});

test("a minimum volume that was asked for and left blank stops publishing", () => {
  const { draft } = openDraft(`${METERED}charges: [{ name: Water, price: 2 }]`);
  expect(reviewDraft(draft).problems).toEqual([]);
  draft.terms.minimumUse = "";
  expect(reviewDraft(draft).problems).toMatchObject([{ at: "terms.minimumUse", missing: true }]);
});
