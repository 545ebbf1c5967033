import { type Charge, totalOf } from "../../billing/charge.ts";
import { type Decimal, sum, ZERO } from "../../values/decimal.ts";
import { formatMoney } from "../../values/format.ts";
import { t } from "../../values/words.ts";
import type { Sheet, SheetCharge } from "../sheet.ts";
import { type Stretch, weightOf } from "./period.ts";
import { describeRule, rounded, roundedAmount } from "./rounding.ts";

/** Lines before rounding. Each is charged, and rounded, once for every run of stretches. */
export interface LedgerEntry {
  lines: Charge[];
  runs: readonly (readonly Stretch[])[];
}

export function repeated(line: Charge, times: number): Charge {
  if (times === 1) return line;
  return { ...line, amount: line.amount.times(times), working: t`${line.working}, ${times} times over` };
}

/**
 * Shares are whole numbers of this fraction of a unit of money. A hundred taxes over hundreds of stretches add up
 * millions of them, which is too slow in decimals. `settle` drops what the last place loses.
 */
const SHARE_PLACES = 40;

function toShare(amount: Decimal): bigint {
  return BigInt(amount.toFixed(SHARE_PLACES).replace(".", ""));
}

/** A sum of money, and its share in each of the bill's stretches, by their places. */
interface Tally {
  amount: Decimal;
  shares: () => bigint[];
}

/** Most bills never ask for shares. */
function tallyOf(amount: Decimal, workOut: () => bigint[]): Tally {
  let shares: bigint[] | undefined;
  return { amount, shares: () => (shares ??= workOut()) };
}

/** Spreads what an entry comes to over its days. */
function spread(eachRun: Decimal, runs: LedgerEntry["runs"]): Tally {
  return tallyOf(eachRun.times(runs.length), () => {
    const daily = toShare(eachRun) / BigInt(weightOf(runs[0] ?? []));
    const shares: bigint[] = [];
    for (const { place, weight } of runs.flat()) shares[place] = daily * BigInt(weight);
    return shares;
  });
}

function added(tallies: readonly Tally[]): Tally {
  return tallyOf(sum(tallies.map(({ amount }) => amount)), () => {
    const shares: bigint[] = [];
    for (const tally of tallies)
      tally.shares().forEach((share, place) => (shares[place] = (shares[place] ?? 0n) + share));
    return shares;
  });
}

/** A sum once it is rounded, with the difference borne by each stretch in proportion. */
function broughtTo(amount: Decimal, exact: Tally): Tally {
  return tallyOf(amount, () => {
    const [to, from] = [toShare(amount), toShare(exact.amount)];
    return from === 0n ? [] : exact.shares().map((share) => (share * to) / from);
  });
}

/** A sum so far, and those that go on from it by a further group. Most taxes are of what the last was, and more. */
interface RunningSum {
  tally: Tally;
  next: Map<string, RunningSum>;
}

/** What some charges come to, as far as the utility has rounded them by then. */
export interface Subtotal {
  amount: Decimal;
  /** The part of it in some stretches, as text that `Decimal` reads. */
  within: (stretches: readonly Stretch[]) => string;
}

const ROUNDED_ONCE: Partial<Record<string, string>> = {
  charge: t`The utility rounds each charge once, and not each line`,
  service: t`The utility rounds each service once, and not each line`,
  bill: t`The utility rounds the bill once, and not each line`,
};

/** A bill's lines, with each charge added up once, however many later charges are worked out from it. */
export class Ledger {
  /** The places in the sheet of the charges that have a line. */
  readonly charged: number[] = [];
  private readonly lines: Charge[] = [];
  private readonly tallies = new Map<number, Tally>();
  private readonly groups = new Map<string, Tally>();
  private readonly nothing: RunningSum = { tally: added([]), next: new Map() };
  private readonly once: string;

  constructor(private readonly sheet: Sheet) {
    this.once = sheet.round.once ?? "line";
  }

  enter(charge: number, entries: readonly LedgerEntry[]): void {
    const { round } = this.chargeAt(charge);
    const tallies: Tally[] = [];
    for (const { lines, runs } of entries.filter((entry) => entry.lines.length > 0)) {
      let eachRun = ZERO;
      for (const { basis, ...line } of lines) {
        const amount = roundedAmount(line.amount, round, this.sheet.currency);
        eachRun = eachRun.plus(this.once === "line" ? amount : line.amount);
        const shown = repeated({ ...line, amount }, runs.length);
        if (basis) shown.working = `${shown.working}. ${basis}`;
        this.lines.push(shown);
      }
      tallies.push(spread(eachRun, runs));
    }
    if (tallies.length === 0) return;
    this.charged.push(charge);
    this.tallies.set(charge, added(tallies));
  }

  subtotal(charges: readonly number[]): Subtotal {
    let running = this.nothing;
    for (const group of this.groupsOf(charges)) {
      const key = group.join();
      const next = running.next.get(key) ?? {
        tally: added([running.tally, this.groupTally(group)]),
        next: new Map(),
      };
      running.next.set(key, next);
      running = next;
    }
    const { amount, shares } = running.tally;
    function within(stretches: readonly Stretch[]): string {
      const share = stretches.reduce((total, { place }) => total + (shares()[place] ?? 0n), 0n);
      return `${share}e-${SHARE_PLACES}`;
    }
    return { amount, within };
  }

  /** The rounded lines. Where the utility rounds a sum, a line of its own carries the difference. */
  roundedLines(source: string): Charge[] {
    const { round, currency } = this.sheet;
    const { lines, charged } = this;
    const { amount: subtotal } = this.subtotal(charged);
    const summed = this.once === "bill" ? this.roundedAs(charged, subtotal) : subtotal;
    const total = rounded(summed, round.total);
    const amount = total.minus(totalOf(lines, currency));
    if (amount.isZero()) return lines;
    const working =
      round.total && !total.eq(summed)
        ? t`The total of ${formatMoney(summed, currency)} is ${describeRule(round.total)}`
        : (ROUNDED_ONCE[round.once ?? "charge"] ?? "");
    return [...lines, { label: t`Rounding`, amount, source, working }];
  }

  private chargeAt(place: number): SheetCharge {
    return this.sheet.charges[place] as SheetCharge;
  }

  /** Charges that are added up together are rounded by the rule of the first. */
  private roundedAs([first = 0]: readonly number[], amount: Decimal): Decimal {
    return roundedAmount(amount, this.chargeAt(first).round, this.sheet.currency);
  }

  /** The charges that the utility adds up before it rounds. */
  private groupsOf(charges: readonly number[]): number[][] {
    const entered = charges.filter((charge) => this.tallies.has(charge));
    if (this.once === "bill") return [entered];
    const groups = new Map<string | number, number[]>();
    for (const charge of entered) {
      const key = this.once === "service" ? (this.chargeAt(charge).service ?? charge) : charge;
      groups.set(key, [...(groups.get(key) ?? []), charge]);
    }
    return [...groups.values()];
  }

  private groupTally(group: readonly number[]): Tally {
    const key = group.join();
    let tally = this.groups.get(key);
    if (!tally) {
      tally = added(group.flatMap((charge) => this.tallies.get(charge) ?? []));
      if (this.once === "bill") tally = broughtTo(tally.amount, tally);
      else if (this.once !== "line") tally = broughtTo(this.roundedAs(group, tally.amount), tally);
      this.groups.set(key, tally);
    }
    return tally;
  }
}
