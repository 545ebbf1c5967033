import { expect, test } from "vitest";
import { parse } from "yaml";
import { readRateSheet } from "../../../lib/index.ts";
import { isRateSheet } from "../../../lib/rate-files/sniff.ts";
import { rateSheetSchema } from "../../../lib/sheets/json-schema.ts";
import { problemsInSheet, HEAD, METERED, opened, sheetText } from "../../rate-sheets.ts";

const charge = (body) => `${METERED}charges:\n  - { name: Water, ${body} }\n`;
const SIZES = "questions:\n  size: { label: Size, options: [S, M, L] }\n";

test("every problem is listed at once, with its line and its fix", () => {
  expect(
    problemsInSheet(`${HEAD}currency: dollars
unit: gallons
billing: weekly
flavour: blue
charges:
  - name: Base
    amount: twelve
  - amount: 3
  - name: Tax
    percent: 5
    of: Bass
`),
  ).toEqual([
    expect.stringMatching(/^Line 4: “currency”.*such as USD/),
    expect.stringMatching(/^Line 5: “unit”.*Write “US gal” or “imp gal”/),
    expect.stringMatching(/^Line 6: “billing”.*Use monthly/),
    expect.stringMatching(/^Line 7: “flavour”: There is no such key here. Use format/),
    expect.stringMatching(/^Line 10: “amount”: “twelve” is not a figure/),
    expect.stringMatching(/^Line 11: “name”: This is missing/),
    expect.stringMatching(/^Line 14: “of”: No charge or service above is called “Bass”/),
  ]);
});

// prettier-ignore
test.each([
  [charge("tiers: [{ upTo: 2,500, price: 1 }, { price: 2 }]"), /Line 8: Inside \{ \}, a comma/],
  [charge("price: 3,50"), /a comma ends the figure/],
  [charge("price: 2 * use"), /Line 8: “price”/],
  [charge("price: 1, amount: 2"), /one kind/],
  [charge("price: 1, per: 1000"), /pricesPer/],
  [charge("price: 1, Price: 2"), /is repeated/],
  [charge("price: { S: 1 }"), /by: season/],
  [charge("price: [1, 2]"), /must be a figure/],
  [charge("amount: 1, per: fortnight"), /“fortnight” is not known/],
  [charge("percent: 5"), /Move it below/],
  [charge("tiers: [{ upTo: 20, price: 1 }, { upTo: 15, price: 2 }, { price: 3 }]"), /overlap: 15 m³ is not above the 20 m³/],
  [charge("tiers: [{ price: 1 }, { price: 2 }]"), /needs its limit/],
  [charge("price: { by: size, XL: 1 }") + SIZES, /“XL” is not on offer here. Use S, M or L/],
  [charge("price: { by: date, 2031: 1 }") + "from: 2026", /No rates start then/],
  [charge("price: { by: date, 2027: 1 }") + "from: 2026\nchanges: [{ from: 2027 }]", /no figure for the first rates/],
  [charge("price: 1") + "from: 03/04/2026", /either way round/],
  [charge("price: 1") + "seasons: { A: May to Aug, B: Oct to Apr }", /gap: 1 September/],
  [charge("price: 1") + "seasons: { A: May to Oct, B: Oct to Apr }", /overlap: 1 October/],
  [charge("price: 1") + "questions: { use: { label: U, type: count } }", /taken/],
  [charge("price: 1") + "questions: { __proto__: { label: U, type: count } }", /cannot be a name/],
  [charge("price: 1").replace("unit: m3\n", ""), /needs its unit/],
  [charge("price: 1").replace("version: 1", "version: 2"), /reads version 1/],
  [charge("price: 1") + `notes: ${"a".repeat(2000)}`, /limit of 1,000 characters/],
  [charge("price: 1") + "#".repeat(1_100_000), /limit of 1 MB/],
  [`${METERED}charges: ${"[".repeat(5000)}`, /nested/],
  ["rate_structure: {}", /not a rate sheet/],
  ["", /not a rate sheet/],
  [undefined, /as text/],
])("refuses case %#", (text, message) => expect(problemsInSheet(text).join("\n")).toMatch(message));

// prettier-ignore
test.each([
  [charge("tiers: [{ upTo: 9, price: 1 }, { from: 15, price: 2 }]"), /gap between 9 and 15/],
  [charge("tiers: [{ upTo: 9, price: 1 }, { from: 5, price: 2 }]"), /overlap between 5 and 9/],
  [charge("tiers: [{ upTo: 9, price: 1 }]"), /water above 9 has no price/],
  [charge("tiers: [{ upTo: 9, price: 2.1 }, { price: 24 }]"), /decimal points/],
  [charge("price: { by: date, 2026: 2.1, 2027: 0.22 }") + "from: 2026\nchanges: [{ from: 2027 }]", /rates before/],
  [charge("price: { by: size, S: 1, M: 2 }") + SIZES, /gap: “L” has no figure/],
  [charge("price: 1, share: 0.8"), /For 80%, write 80/],
  [charge("price: 1") + SIZES, /never asked/],
  [charge("price: 1") + "  - { name: Water, price: 2 }", /pay both/],
  [sheetText("cranberry-pa").replace("pricesPer: 1000\n", ""), /\$6.46 per US gal is very dear/],
  [sheetText("geary-rwd4-ks").replace("unit: US gal\npricesPer: 1000", "unit: 1,000 gallons"), /If it is in gallons/],
  [sheetText("geary-rwd4-ks").replace("upTo: 10000", "upTo: 9000"), /Sample 3 comes to \$65.50, which is \$0.50 more than the \$65.00 billed/],
  [sheetText("st-albert-ab").replace(", year: 2022", ""), /add “year: 2022”/],
])("doubts case %#", (text, message) => {
  const { doubts } = opened(text);
  expect(doubts.map((doubt) => doubt.message).join("\n")).toMatch(message);
  expect(doubts.every(({ line }) => line > 0)).toBe(true);
});

test.each([
  ["JSON", (text) => JSON.stringify(parse(text), null, "\t")],
  ["a byte-order mark and Windows line ends", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
  ["capitals", (text) => text.toUpperCase()],
])("reads a sheet saved with %s", (_, save) => {
  for (const id of ["st-albert-ab", "wilsonville-or", "nanaimo-bc", "turlock-id"]) {
    const text = save(sheetText(id));
    expect([isRateSheet(text), opened(text).doubts]).toEqual([true, []]);
  }
});

test("a sheet with any one line missing or mangled never throws", () => {
  for (const id of ["magna-ut", "nanaimo-bc", "wilsonville-or", "turlock-id"]) {
    const lines = sheetText(id).split("\n");
    for (const change of [
      () => "",
      (line) => line.replace(/:.*/, ": [a, { b: c }]"),
      (line) => line.replace(/:.*/, ": constructor"),
    ]) {
      lines.forEach((line, at) => {
        const read = readRateSheet(lines.with(at, change(line)).join("\n"));
        expect(read.ok || read.problems.every((problem) => problem.line > 0)).toBe(true);
      });
    }
  }
});

test("the JSON Schema describes both kinds of sheet, and takes numbers", () => {
  const [utility, updates] = rateSheetSchema().anyOf;
  expect(utility.required).toEqual(["format", "version", "publisher", "currency", "billing", "charges"]);
  expect(utility.properties.version.type).toContain("number");
  expect(updates.properties.updates.items.required).toEqual(["estimator", "from", "document"]);
});
