// Rate files that are inside every limit, and as costly as their size allows. The benchmark times them too.
import { daysAfter, formatDayOfYear } from "../lib/values/calendar.ts";

const HEAD = {
  format: "waterbill-rates",
  version: 1,
  publisher: "Large",
  currency: "USD",
  unit: "m3",
  billing: "monthly",
};

export const LONGEST_BILL = { use: "500", from: "2024-01-01", to: "2027-01-05" };

function many<Item>(count: number, item: (at: number) => Item): Item[] {
  return Array.from({ length: count }, (_, at) => item(at));
}

/** Twelve seasons that take turns through the year, in so many spans. */
function seasonsIn(spans: number): Record<string, string[]> {
  const seasons: Record<string, string[]> = {};
  const start = (at: number): number => Math.floor((at * 365) / spans);
  const day = (offset: number): string => formatDayOfYear(daysAfter("2001-01-01", offset));
  for (let at = 0; at < spans; at++)
    (seasons[`S${at % 12}`] ??= []).push(`${day(start(at))} to ${day(start(at + 1) - 1)}`);
  return seasons;
}

function bySeason(least: number): object {
  return {
    by: "season",
    ...Object.fromEntries(many(12, (at) => [`S${at}`, (least + at * 0.07).toFixed(2)])),
  };
}

interface Seasonal {
  /** Half are in tiers, and half are percentages of all above. */
  charges: number;
  spans: number;
  tiers: number;
  once?: string;
  samples?: number;
}

/** Every charge changes with the season. */
export function seasonalSheet({ charges, spans, tiers, once = "line", samples = 0 }: Seasonal): string {
  const tiered = many(charges / 2, (at) => ({
    name: `Water ${at}`,
    service: `Service ${at % 3}`,
    tiers: many(tiers, (tier) => ({
      upTo: tier < tiers - 1 ? 10 * (tier + 1) : undefined,
      price: tier === 0 ? bySeason(1 + at / 100) : 2 + tier / 8,
    })),
  }));
  const taxes = many(charges / 2, (at) => ({ name: `Tax ${at}`, percent: bySeason(1 + at / 100) }));
  return JSON.stringify({
    ...HEAD,
    seasons: seasonsIn(spans),
    round: { once },
    charges: [...tiered, ...taxes],
    samples: many(samples, (at) => ({ inputs: { ...LONGEST_BILL, use: 500 + at }, total: 1 })),
  });
}

/** Two tiers whose limits and prices each have so many bands. */
export function bandedSheet(bands: number): string {
  const table = (figure: (at: number) => number): object => ({
    by: "use",
    ...Object.fromEntries(many(bands, (at) => [`up to ${at + 1}`, figure(at)])),
    otherwise: figure(bands),
  });
  const tiers = [
    { upTo: table((at) => at + 1), price: table(() => 2) },
    { upTo: table((at) => at + 2), price: table(() => 3) },
    { price: 4 },
  ];
  return JSON.stringify({ ...HEAD, charges: [{ name: "Water", tiers }] });
}

/** A figure with answers inside answers, around `innermost`. */
export function nestedSheet(depth: number, innermost: unknown): string {
  let amount = innermost;
  for (let level = 0; level < depth; level++) amount = { answer: "use", times: amount };
  return JSON.stringify({ ...HEAD, charges: [{ name: "Water", amount }] });
}

export function sheetWithUnknownKeys(keys: number): string {
  const sheet = Object.entries({ ...HEAD, charges: "[{ name: Water, price: 2 }]" });
  return [...sheet.map(([key, value]) => `${key}: ${value}`), ...many(keys, (at) => `key${at}: 1`)].join(
    "\n",
  );
}

function owrsOf(fields: readonly string[]): string {
  return `rate_structure:\n  RESIDENTIAL_SINGLE:\n${fields.map((field) => `    ${field}\n`).join("")}`;
}

/** Each field's value is chosen by the field before, named twice. The bill is 1. */
export function chainedOwrs(length: number): string {
  const chain = many(length, (at) => `f${at + 1}: { depends_on: [f${at}, f${at}], values: { "1|1": 1 } }`);
  return owrsOf(["f0: 1", ...chain, `bill: f${length}`]);
}

/** A bill that names a subtotal so many times, which names a charge of 100 tiers as often. Water costs 1 a unit. */
export function repeatingOwrs(times: number): string {
  return owrsOf([
    `tier_starts: [${many(100, (at) => at * 2).join(", ")}]`,
    `tier_prices: [${many(100, () => 1).join(", ")}]`,
    "fee: Tiered",
    `total: ${many(times, () => "fee").join("+")}`,
    `bill: ${many(times, () => "total").join("+")}`,
  ]);
}
