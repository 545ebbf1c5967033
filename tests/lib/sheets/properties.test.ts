import fc from "fast-check";
import { expect, test } from "vitest";
import { daysAfter } from "../../../lib/values/calendar.ts";
import { Decimal, sum } from "../../../lib/values/decimal.ts";
import { priced } from "../../estimates.ts";
import { opened } from "../../rate-sheets.ts";

const SEEDED = { seed: 20261221, numRuns: 300 };
const cents = (most) => fc.integer({ min: 1, max: most * 1000 }).map((mills) => (mills / 1000).toFixed(3));
const perhaps = (model, requiredKeys = []) => fc.record(model, { requiredKeys });
const seasonal = (figure) =>
  fc.oneof(
    figure,
    fc.record({ by: fc.constant("season"), Wet: figure, Dry: figure }, { noNullPrototype: true }),
  );
const per = fc.constantFrom("day", "year", "30 days", "homes", ["homes", "month"], "bill");

const tiers = fc
  .uniqueArray(fc.integer({ min: 6, max: 90 }), { maxLength: 3 })
  .chain((limits) =>
    fc.tuple(
      ...[...limits.sort((a, b) => a - b), undefined].map((upTo) =>
        seasonal(cents(5)).map((price) => ({ upTo, price })),
      ),
    ),
  );

const plain = fc.oneof(
  perhaps({ amount: seasonal(cents(40)), per }, ["amount"]),
  perhaps(
    {
      tiers,
      limitsPer: per,
      wholeVolume: fc.boolean(),
      share: fc.integer({ min: 50, max: 100 }),
      included: fc.nat(5),
      atLeast: fc.nat(20),
      atMost: fc.integer({ min: 20, max: 80 }),
    },
    ["tiers"],
  ),
);
const adjusting = fc.oneof(
  ...["percent", "discount", "minimum", "maximum"].map((kind) =>
    seasonal(cents(90)).map((figure) => ({ [kind]: figure })),
  ),
);

const sheets = fc
  .record({
    first: fc.array(plain, { minLength: 1, maxLength: 4 }),
    last: fc.array(adjusting, { maxLength: 2 }),
    round: perhaps({
      once: fc.constantFrom("line", "charge", "service", "bill"),
      amounts: fc.constantFrom("down", "up", "even"),
      use: fc.constant("1 down"),
      limits: fc.constant("1"),
      factor: fc.constant("0.01"),
      total: fc.constant("0.05"),
    }),
  })
  .map(({ first, last, round }) => ({
    format: "waterbill-rates",
    version: 1,
    publisher: "Generated",
    currency: "EUR",
    unit: "m3",
    billing: "quarterly",
    from: "2025-01-01",
    seasons: { Wet: "October to March", Dry: "April to September" },
    questions: { homes: { label: "Homes", type: "count", default: 2 } },
    charges: [...first, ...last].map((charge, at) => ({
      name: `Charge ${at}`,
      service: `Service ${at % 2}`,
      ...charge,
    })),
    round,
  }));

const bills = fc.record({
  use: cents(150),
  from: fc.nat(400).map((days) => daysAfter("2025-01-01", days)),
  days: fc.integer({ min: 2, max: 200 }),
});

function price(sheet, { from, days, ...inputs }) {
  return priced(opened(JSON.stringify(sheet)).estimator, { ...inputs, from, to: daysAfter(from, days) });
}

test("lines are whole cents that sum to the total, and the next unit costs what it adds", () => {
  fc.assert(
    fc.property(sheets, bills, (sheet, bill) => {
      const { lines, total, nextUnit } = price(sheet, bill);
      for (const { amount } of lines) expect(amount).toMatch(/^-?\d+\.\d\d$/);
      expect(sum(lines.map(({ amount }) => new Decimal(amount))).toFixed(2)).toBe(total);
      if (nextUnit)
        expect(price(sheet, { ...bill, use: new Decimal(bill.use).plus(1).toFixed() }).total).toBe(
          new Decimal(total).plus(nextUnit.cost).toFixed(2),
        );
    }),
    SEEDED,
  );
}, 60_000);

test("a change to identical rates moves nothing, and to all but identical ones moves the total by rounding alone", () => {
  fc.assert(
    fc.property(sheets, bills, fc.nat(), (sheet, bill, cut) => {
      const from = daysAfter(bill.from, 1 + (cut % (bill.days - 1)));
      const changed = (nudge) => {
        const dated = (key, value) =>
          /^(amount|price)$/.test(key) && typeof value === "string"
            ? { by: "date", "2025-01-01": value, [from]: value + nudge }
            : value;
        return { ...JSON.parse(JSON.stringify(sheet), dated), changes: [{ from }] };
      };
      const whole = price(sheet, bill);
      expect(price(changed(""), bill).total).toBe(whole.total);
      // A hundred-millionth more is worth no cent, but makes each charge split.
      const split = price(changed("00001"), bill);
      const taxes = 1.9 ** sheet.charges.filter(({ percent }) => percent).length;
      expect(Math.abs(split.total - whole.total)).toBeLessThanOrEqual(
        0.01 * taxes * (split.lines.length + whole.lines.length) + (sheet.round.total ? 0.05 : 0),
      );
    }),
    SEEDED,
  );
}, 60_000);
