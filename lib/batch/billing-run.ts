import type { Estimator } from "../estimator/estimator.ts";
import { priceTotal } from "../estimator/run-estimator.ts";
import { billedField } from "../inputs/billed-field.ts";
import { type Conventions, type Field, readField, type Texts } from "../inputs/field.ts";
import { LeftOut, whyAside } from "../tables/aside.ts";
import { csvLine } from "../tables/csv-line.ts";
import type { Layout } from "../tables/layout.ts";
import { cellText, isBlank } from "../tables/table.ts";
import { Decimal, ZERO } from "../values/decimal.ts";
import { type Currency, formatMoney, formatNumber, formatQuantity, plainMoney } from "../values/format.ts";
import { BILLED } from "./account-roles.ts";
import { RowInputs } from "./row-inputs.ts";

/** Accounts repeat the same few inputs, so their outcomes are remembered, up to this many at a time. */
const MAX_REMEMBERED = 8000;

interface Outcome {
  total?: Decimal;
  complete: boolean;
  dry?: boolean;
  /** The total at the other rates, where two sets are compared. */
  other?: Decimal;
  problem?: string;
  /** The `total` and `problem` cells, as CSV. */
  cells: string;
  /** Rows given this outcome that are not yet in the running total. */
  rows: number;
}

/** One row, as it came out. */
export interface Account extends Pick<Outcome, "total" | "other" | "problem"> {
  row: number;
  cells: readonly string[];
  billed?: Decimal;
}

interface Extras {
  /** Prices an account's inputs at other rates, which adds two columns. */
  reprice?: (inputs: Texts) => Decimal | undefined;
  onAccount?: (account: Account) => void;
}

export interface RunSummary {
  priced: number;
  refused: number;
  /** Priced rows that leave out a charge with no known price. */
  partial: number;
  /** Priced rows of a metered bill whose water is blank. */
  dry: number;
  total: string;
  /** Present with a `billed` column. A difference is billed less estimated. */
  billed?: {
    compared: number;
    mismatched: number;
    net: string;
    absolute: string;
    largest?: { row: number; difference: string };
  };
}

function refusedOutcome(problem: string): Outcome {
  return { complete: false, problem, cells: csvLine(["", problem]), rows: 0 };
}

/** Prices the rows of a table of accounts one at a time, in constant memory. */
export class BillingRun {
  readonly leftOut: LeftOut;
  private readonly inputs: RowInputs;
  private readonly billedField: Field<Decimal>;
  private readonly remembered = new Map<string, Outcome>();
  /** How many rows have repeated one of those, and how many more are to be priced without them. */
  private repeats = 0;
  private rest = 0;
  private readonly counts = { priced: 0, refused: 0, partial: 0, dry: 0, compared: 0, mismatched: 0 };
  private readonly sums = { total: ZERO, net: ZERO, absolute: ZERO };
  private largest: { row: number; difference: Decimal } | undefined;

  constructor(
    private readonly estimator: Estimator,
    private readonly layout: Layout,
    /** Used where a row has no value of its own. */
    private readonly defaults: Texts,
    conventions: Conventions,
    private readonly extras: Extras = {},
  ) {
    this.inputs = new RowInputs(estimator, layout, conventions);
    this.billedField = billedField(estimator.tariff.currency);
    this.leftOut = new LeftOut(layout);
  }

  headerLine(): string {
    const added = [
      "total",
      "problem",
      ...(this.inputs.billed ? ["difference"] : []),
      ...(this.extras.reprice ? ["new total", "change"] : []),
    ];
    const kept = this.layout.columns.map(({ index, name }) => {
      const heading = this.layout.header ? (this.layout.header.cells[index] ?? "") : name;
      return added.includes(heading.toLowerCase()) ? `${heading} (original)` : heading;
    });
    return csvLine([...kept, ...added]);
  }

  /** The row as CSV with its result, or undefined for one that holds no account. `broken` is why it could not be read. */
  line(cells: string[], row: number, broken?: string): string | undefined {
    if (row < this.layout.first || isBlank(cells)) return undefined;
    const why = broken ? undefined : whyAside(this.layout, cells);
    if (why) return void this.leftOut.add(row, cells, why);
    const width = this.layout.columns.length;
    let fitted = cells;
    let unreadable = broken;
    if (cells.length !== width) {
      fitted = Array.from({ length: width }, (_, at) => cells[at] ?? "");
      const extra = cells.slice(width);
      if (!isBlank(extra))
        unreadable ??= `This row has more cells than the header, ending in: ${extra.join(" | ")}. Put quotes around any value that holds the separator.`;
    }
    const outcome = unreadable ? refusedOutcome(unreadable) : this.outcomeOf(fitted);
    if (outcome.total) {
      this.counts.priced++;
      if (!outcome.complete) this.counts.partial++;
      if (outcome.dry) this.counts.dry++;
    } else this.counts.refused++;
    const { total, other, problem } = outcome;
    const account: Account = { row, cells: fitted, total, other, problem };
    const line = `${csvLine(fitted)},${this.inputs.billed ? this.compare(outcome.cells, this.inputs.billed, account) : outcome.cells}`;
    this.extras.onAccount?.(account);
    if (!this.extras.reprice) return line;
    return total && other ? `${line},${plainMoney(other)},${plainMoney(other.minus(total))}` : `${line},,`;
  }

  summary(): RunSummary {
    this.forget();
    const { priced, refused, partial, dry, compared, mismatched } = this.counts;
    const largest = this.largest && {
      row: this.largest.row,
      difference: plainMoney(this.largest.difference),
    };
    const billed = this.inputs.billed && {
      compared,
      mismatched,
      net: plainMoney(this.sums.net),
      absolute: plainMoney(this.sums.absolute),
      largest,
    };
    return { priced, refused, partial, dry, total: plainMoney(this.sums.total), billed };
  }

  private forget(): void {
    for (const { total, rows } of this.remembered.values())
      if (total) this.sums.total = this.sums.total.plus(total.times(rows));
    this.remembered.clear();
    this.repeats = 0;
  }

  private outcomeOf(cells: readonly string[]): Outcome {
    if (this.rest > 0) {
      const outcome = this.price(cells);
      this.sums.total = this.sums.total.plus(outcome.total ?? ZERO);
      this.rest--;
      return outcome;
    }
    // Joining copies the cells, which are slices of the text read so far and would keep all of it in memory.
    const key = ["", ...this.inputs.indexes.map((index) => cells[index])].join("\0");
    let outcome = this.remembered.get(key);
    if (outcome) this.repeats++;
    else this.remembered.set(key, (outcome = this.price(cells)));
    outcome.rows++;
    if (this.remembered.size >= MAX_REMEMBERED) {
      // Where accounts seldom repeat, remembering them costs more than it saves.
      this.rest = this.repeats < MAX_REMEMBERED / 4 ? 25 * MAX_REMEMBERED : 0;
      this.forget();
    }
    return outcome;
  }

  private price(cells: readonly string[]): Outcome {
    const read = this.inputs.read(cells, this.defaults);
    if ("error" in read) return refusedOutcome(read.error);
    const result = priceTotal(this.estimator, read.value);
    if (!result.ok)
      return refusedOutcome(result.problems.map(({ input, message }) => `${input}: ${message}`).join(" "));
    const { total, complete } = result;
    const dry = this.estimator.usage?.inputs.every((name) => !read.value[name]);
    return {
      total,
      complete,
      dry,
      other: this.extras.reprice?.(read.value),
      cells: `${plainMoney(total)},`,
      rows: 0,
    };
  }

  /** The result's cells with the difference from the amount billed, which is also noted on the account. */
  private compare(
    cells: string,
    { column, conventions }: NonNullable<RowInputs["billed"]>,
    account: Account,
  ): string {
    const { total, row } = account;
    const text = cellText(account.cells[column.index]);
    if (!total || !text) return `${cells},`;
    const billed = readField(this.billedField, text, conventions);
    if ("error" in billed) {
      this.counts.refused++;
      account.problem = `${BILLED}: ${billed.error}`;
      return csvLine([plainMoney(total), account.problem, ""]);
    }
    account.billed = billed.value;
    const difference = billed.value.minus(total);
    this.counts.compared++;
    if (!difference.isZero()) {
      this.counts.mismatched++;
      this.sums.net = this.sums.net.plus(difference);
      this.sums.absolute = this.sums.absolute.plus(difference.abs());
      if (!this.largest || difference.abs().gt(this.largest.difference.abs()))
        this.largest = { row, difference };
    }
    return `${cells},${plainMoney(difference)}`;
  }
}

function rows(count: number): string {
  return formatQuantity(String(count), "row|rows");
}

export function describeRun(
  { priced, refused, partial, dry, total, billed }: RunSummary,
  currency: Currency,
): string[] {
  const money = (amount: string): string => formatMoney(amount, currency);
  return [
    `${rows(priced)} priced, totalling ${money(total)}; ${rows(refused)} with a problem.`,
    partial > 0 && `${rows(partial)} with a partial total, which leaves out a charge with no known price.`,
    dry > 0 && `${rows(dry)} priced with no water, since none was given.`,
    billed &&
      `Mismatches: ${formatNumber(String(billed.mismatched))} of ${rows(billed.compared)} with an amount billed.`,
    billed?.largest &&
      `Billed less estimated: ${money(billed.net)} net, ${money(billed.absolute)} ignoring signs. The largest is ${money(billed.largest.difference)}, in row ${billed.largest.row}.`,
  ].filter((line) => typeof line === "string");
}
