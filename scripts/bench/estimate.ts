import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Decimal } from "decimal.js";
import type * as Library from "../../lib/index.ts";
import { ROOT } from "../paths.ts";
import { median, report } from "./figures.ts";

const RUNS = 20_000;
const ROUNDS = 9;

const figure = (text: string): Decimal => new Decimal(text);
const [PER_HECTARE, FEE] = [figure("5500"), figure("84.85")];
const TIERS = [
  { end: figure("1.2"), price: figure("0.48") },
  { end: figure("1.5"), price: figure("0.95") },
  { price: figure("1.90") },
];

/** The same bill with no checks and no words, and with its rates already parsed. */
function bare(inputs: { allocation: string; use: string }): string {
  const [hectares, use] = [figure(inputs.allocation), figure(inputs.use)];
  const allocation = hectares.times(PER_HECTARE);
  let total = hectares.times(FEE).toDecimalPlaces(2).times(4);
  let from = allocation;
  for (const { end, price } of TIERS) {
    if (use.lte(from)) break;
    const to = end ? Decimal.min(use, allocation.times(end)) : use;
    total = total.plus(to.minus(from).times(price).toDecimalPlaces(2));
    from = to;
  }
  return total.toFixed(2);
}

export async function benchEstimate(): Promise<void> {
  const { estimate } = (await import(pathToFileURL(join(ROOT, "dist/lib/index.js")).href)) as typeof Library;
  const explained: typeof bare = (inputs) => {
    const result = estimate("vernon", inputs);
    return result.ok ? result.estimate.total : "";
  };
  for (const [name, allocation, least] of [
    ["three tiers", "2.35", 21_000],
    ["Tier A only", "1", 5600],
  ] as const) {
    const bills = Array.from({ length: RUNS }, (_, at) => ({ allocation, use: String(least + (at % 1000)) }));
    if (bills.some((bill) => bare(bill) !== explained(bill)))
      throw new Error("The two calculations disagree.");
    const time = (price: typeof bare): number => {
      const start = performance.now();
      for (const bill of bills) price(bill);
      return performance.now() - start;
    };
    const ratio = median(Array.from({ length: ROUNDS }, () => time(explained) / time(bare)));
    report(`Vernon estimate ÷ bare decimal.js, ${name}`, `${ratio.toFixed(1)}×`, {
      text: "8×",
      met: ratio <= 8,
    });
  }
}
