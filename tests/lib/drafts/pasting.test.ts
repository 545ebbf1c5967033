import { expect, test } from "vitest";
import { placeRows } from "../../../lib/drafts/match-labels.ts";
import { pastedTiers } from "../../../lib/drafts/pasted-cells.ts";
import { pastedColumns } from "../../../lib/drafts/pasted-text.ts";

const tiersIn = ({ rows }) => pastedTiers(rows).map(({ upTo, price }) => [upTo.text, price.text]);
const tiers = (...prices) => ["2,000", "10,000", undefined].map((limit, at) => [limit, prices[at]]);

test.each([
  "Gallons\tRate\n2,000\t$1.00\n10,000\t$2.00\n\t$3.00\n",
  "0 - 2,000 gallons\t$1.00 per 1,000\r\n2,001 - 10,000 gallons\t$2.00\r\nOver 10,000 gallons\t$3.00",
  "Tier 1\t0\t2,000\t$1.00\nTier 2\t2,001\t10,000\t$2.00\nTier 3\t10,001\t\t$3.00",
  "First 2,000\t$1.00/kgal\nNext 8,000\t$2.00\nAll over 10,000\t$3.00",
  "0 - 2,000 gallons $1.00\n2,001 - 10,000 gallons $2.00\nOver 10,000 gallons $3.00",
  "Usage Rate\nFirst 2,000 gal ....... $ 1.00 per 1,000 gal\nNext 8,000 gal ..... $ 2.00 per 1,000 gal\nOver 10,000 gal ... $ 3.00 per 1,000 gal",
  "0 - 2,000\tper 1,000 gal\t$1.00\n2,001 - 10,000\tper 1,000 gal\t$2.00\nOver 10,000\tper 1,000 gal\t$3.00",
  "0 - 2,000\t$1.00\tper 1,000 gal\n2,001 - 10,000\t$2.00\tper 1,000 gal\nOver 10,000\t$3.00\tper 1,000 gal",
  "0 - 2,000 per 1,000 gal $1.00\n2,001 - 10,000 per 1,000 gal $2.00\nOver 10,000 per 1,000 gal $3.00",
  "Tier 1\u00a0 0–2,000\u00a0 $1.00\nTier 2\u00a0 2,001–10,000\u00a0 $2.00\nTier 3\u00a0 10,001+\u00a0 $3.00",
])("tiers are pasted from %j", (text) => {
  expect(pastedColumns(text).map(tiersIn)).toEqual([tiers("$1.00", "$2.00", "$3.00")]);
});

test.each([
  "Gallons\t2026\t2027\n0 - 2,000\t$3.10\t$3.29\n2,001 - 10,000\t$4.10\t$4.35\nOver 10,000\t$5.00\t$5.30",
  "Gallons 2026 2027\n0 - 2,000 $3.10 $3.29\n2,001 - 10,000 $4.10 $4.35\nOver 10,000 $5.00 $5.30",
])("two columns of prices are offered by their headings, and neither is a limit: %j", (text) => {
  const columns = pastedColumns(text);
  expect(columns.map(({ name }) => name)).toEqual(["2026, starting $3.10", "2027, starting $3.29"]);
  expect(columns.map(tiersIn)).toEqual([tiers("$3.10", "$4.10", "$5.00"), tiers("$3.29", "$4.35", "$5.30")]);
});

test("one value is left to the text box", () => expect(pastedColumns("$4.50\n")).toEqual([]));

const LABELS = [
  'Service, 5/8"',
  'Service, 1"',
  'Service, 1 1/2"',
  'Sewer, 5/8"',
  'Sewer, 1"',
  "Water, Tier 1",
  "Water, Tier 2",
];
const place = (text, start = 0) => {
  const { figures, unplaced } = placeRows(LABELS, pastedColumns(text)[0].rows, start);
  return [Object.fromEntries([...figures].map(([at, figure]) => [LABELS[at], figure])), unplaced];
};

test("named rows go by their names, in any order, and a heading tells like ones apart", () => {
  expect(place("Tier 2 $5.00\nSewer\n1 inch $21.00\nService\n1-1/2 inch $40.00\n1 inch $15.00")).toEqual([
    { "Water, Tier 2": "$5.00", 'Sewer, 1"': "$21.00", 'Service, 1 1/2"': "$40.00", 'Service, 1"': "$15.00" },
    [],
  ]);
});

test("a row that fits none, or two alike, is reported and not placed", () => {
  expect(place('Late fee $25.00\n5/8" $9.00\nTier 1 $3.00')).toEqual([
    { "Water, Tier 1": "$3.00" },
    ["Late fee", '5/8"'],
  ]);
  expect(place('Tier 3 $9.00\nService 2" $60.00')).toEqual([{}, ["Tier 3", 'Service 2"']]);
});

test("figures alone go down from the box that they are pasted in", () => {
  expect(place("3.00\n4.50\n9.99", 5)).toEqual([
    { "Water, Tier 1": "3.00", "Water, Tier 2": "4.50" },
    ["9.99"],
  ]);
});

test("a row that is only partly like one does not take its place", () => {
  const { figures, unplaced } = placeRows(
    ["Service charge", 'Meter, 1"', "Water, Tier 2"],
    pastedColumns('Fire service $9.00\nService charge $22.00\n2" meter $60.00\nBlock 2 $4.00')[0].rows,
    0,
  );
  expect([Object.fromEntries(figures), unplaced]).toEqual([
    { 0: "$22.00", 2: "$4.00" },
    ["Fire service", '2" meter'],
  ]);
});
