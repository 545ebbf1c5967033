// The keys with which a utility makes a sheet its own.
import { expect, test } from "vitest";
import { estimate } from "../../../lib/index.ts";
import { openSheet } from "../../../lib/sheets/read-rate-sheet.ts";
import { HEAD, LOGO, METERED, opened, problemsInSheet } from "../../rate-sheets.ts";

const FLAT = `${METERED}charges: [{ name: Base, amount: 100 }]\n`;
const billOf = (text, inputs) => estimate(opened(text).estimator, inputs).estimate;
const WIDE =
  "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAlkAAAABAQAAAADFwYZZAAAADElEQVR4nGNgoCIAAABNAAEgbq19AAAAAElFTkSuQmCC";

test("a logo, a colour, a phone and two links are read", () => {
  const { estimator } = opened(
    `${FLAT}logo: ${LOGO}\ncolour: "#A1C"\nphone: (250) 555-0100\npayLink: https://example.org/pay\nassistanceLink: tel:211`,
  );
  expect(estimator.tariff.brand).toEqual({
    logo: LOGO,
    colour: "#aa11cc",
    phone: "(250) 555-0100",
    payLink: "https://example.org/pay",
    assistanceLink: "tel:211",
  });
});

test.each([
  ["payLink", "javascript:alert(1)", /https:\/\/, mailto: or tel:/],
  ["payLink", "http://example.org/pay", /https:/],
  ["payLink", "https://example.org@other.example/", /https:/],
  ["assistanceLink", "data:text/html,hello", /https:/],
  ["colour", "red;}body{display:none", /such as #0b6480/],
  ["phone", "<b>call</b>", /in digits/],
  ["logo", "data:image/svg+xml;base64,PHN2Zy8+", /PNG/],
  ["logo", "https://example.org/logo.png", /PNG/],
  ["logo", WIDE, /600 pixels wide/],
  ["instalments", "50% 1 March, 40% 1 July", /add up to 100/],
])("%s refuses %s", (key, text, fix) => {
  expect(problemsInSheet(`${FLAT}${key}: ${JSON.stringify(text)}`)).toEqual([expect.stringMatching(fix)]);
});

test("a minimum volume is billed in every charge", () => {
  const sheet = `${METERED}minimumUse: 10\ncharges: [{ name: Water, price: 2 }, { name: Sewer, price: 3, share: 80 }]`;
  expect([4, 10, 12].map((use) => billOf(sheet, { use }).total)).toEqual(["44.00", "44.00", "52.80"]);
});

test("an allocation may be a depth over an area", () => {
  const sheet = `${HEAD}currency: USD\nunit: acre-feet\nbilling: yearly
questions: { area: { label: Irrigated area, type: area, unit: acres } }
charges: [{ name: Water, limitsPer: area, limitsIn: inches, tiers: [{ upTo: 18, price: 0 }, { price: 50 }] }]`;
  expect([15, 17].map((use) => billOf(sheet, { use, area: 10 }).total)).toEqual(["0.00", "100.00"]);
  expect(problemsInSheet(sheet.replace("limitsPer: area, ", ""))).toContainEqual(
    expect.stringMatching(/needs an area/),
  );
});

test("instalments add up to the bill, and days to pay give its due date", () => {
  const parts = billOf(`${FLAT.replace("monthly", "yearly")}instalments: 1 March, 1 June, 1 September`, {})
    .payment.instalments;
  expect(parts.map(({ amount }) => amount).sort()).toEqual(["33.33", "33.33", "33.34"]);
  expect(billOf(`${FLAT}dueDays: 21`, { billDate: "2026-12-20" }).payment.dueDate).toBe("2027-01-10");
});

test("a sample may be for one service", () => {
  const sheet = openSheet(`${METERED}charges:
  - { name: Base, service: Water, amount: 10 }
  - { name: Use, service: Water, price: 2 }
  - { name: Drains, service: Sewer, price: 3 }
samples: [{ inputs: { use: 5 }, of: Water, total: 20 }, { inputs: { use: 5 }, total: 35 }]`);
  expect([...sheet.checkSamples()].map(({ matches }) => matches)).toEqual([true, true]);
});

test("the page opens on the example if there is one, and else on the first sample or on nothing", () => {
  const sheet = `${METERED}charges: [{ name: Use, price: 2 }]\nsamples: [{ inputs: { use: 777 }, total: 1554 }]\n`;
  const opening = (more) => opened(sheet + more).estimator.example("2026-06-01").use;
  expect(["", "example: { use: 12 }", "example: {}", "opensBlank: yes"].map(opening)).toEqual([
    "777",
    "12",
    "20",
    undefined,
  ]);
});
