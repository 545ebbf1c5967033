import { Decimal, ZERO } from "../values/decimal.ts";
import type { Account } from "./billing-run.ts";

export const MOST_LISTED = 100;

/** The upper edges of the bands of change, in per cent. A change on an edge is in the band nearer to none. */
const EDGES = [0, 2, 5, 10, 15, 20, 30, 50];

export interface Mismatch extends Account {
  /** Billed less estimated. */
  difference: Decimal;
}

export interface Band {
  label: string;
  accounts: number;
}

function bandLabel(band: number): string {
  if (band === 0) return "No change";
  const [from, to] = [EDGES[Math.abs(band) - 1], EDGES[Math.abs(band)]];
  const direction = band < 0 ? "Down" : "Up";
  if (to === undefined) return `${direction} over ${from}%`;
  return from === 0 ? `${direction} ${to}% or less` : `${direction} ${from} to ${to}%`;
}

/** What a page shows of a billing run, gathered in constant memory. */
export class RunReport {
  readonly problems: Account[] = [];
  /** The first accounts that only the first rates could price. */
  readonly uncompared: Account[] = [];
  /** Of the accounts that both sets of rates could price. */
  readonly revenue = { accounts: 0, before: ZERO, after: ZERO };
  private largest: Mismatch[] = [];
  private readonly counts = new Map<number, number>();

  add(account: Account): void {
    const { total, other, billed, problem } = account;
    if (problem && this.problems.length < MOST_LISTED) this.problems.push(account);
    if (account.otherProblem && this.uncompared.length < MOST_LISTED) this.uncompared.push(account);
    if (!total) return;
    if (
      billed &&
      !billed.eq(total) &&
      this.largest.push({ ...account, difference: billed.minus(total) }) > 20 * MOST_LISTED
    )
      this.largest = this.mismatches();
    if (!other) return;
    const { revenue } = this;
    revenue.accounts++;
    revenue.before = revenue.before.plus(total);
    revenue.after = revenue.after.plus(other);
    const change = other.minus(total);
    const percent = change.isZero() ? 0 : Math.abs(change.times(100).dividedBy(total).toNumber());
    const band = change.comparedTo(0) * EDGES.filter((edge) => percent > edge).length || 0;
    this.counts.set(band, (this.counts.get(band) ?? 0) + 1);
  }

  /** The largest first. */
  mismatches(): Mismatch[] {
    return this.largest
      .toSorted((a, b) => b.difference.abs().comparedTo(a.difference.abs()) || a.row - b.row)
      .slice(0, MOST_LISTED);
  }

  /** From the largest fall to the largest rise. */
  bands(): Band[] {
    const [low, high] = [Math.min(...this.counts.keys()), Math.max(...this.counts.keys())];
    return Array.from({ length: Math.max(0, high - low + 1) }, (_, at) => ({
      label: bandLabel(low + at),
      accounts: this.counts.get(low + at) ?? 0,
    }));
  }
}
