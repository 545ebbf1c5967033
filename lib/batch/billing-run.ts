import { RATE_PREFIX } from "../billing/rates.ts";
import type { Estimator } from "../estimator/estimator.ts";
import { priceRiseField } from "../estimator/own-rates.ts";
import { priceTotal } from "../estimator/run-estimator.ts";
import { billedField } from "../inputs/billed-field.ts";
import { type Conventions, type Field, readField, type Texts } from "../inputs/field.ts";
import { csvLine } from "../tables/csv-line.ts";
import { findLayout, type InputColumn, inputFrom, type Layout } from "../tables/input-columns.ts";
import { cellText, isBlank, isTotalRow } from "../tables/table.ts";
import { Decimal, ZERO } from "../values/decimal.ts";
import { plainMoney } from "../values/format.ts";

const BILLED = "billed";
/** Accounts repeat the same few inputs, so their outcomes are remembered, up to this many at a time. */
const MAX_REMEMBERED = 8000;

interface Outcome {
  total?: Decimal;
  complete: boolean;
  /** The `total` and `problem` cells, as CSV. */
  cells: string;
  /** Rows given this outcome that are not yet in the running total. */
  rows: number;
}

/** Remembered outcomes, with one level of the tree for each input column. */
interface Branch {
  next?: Map<string, Branch>;
  outcome?: Outcome;
}

export interface RunSummary {
  priced: number;
  refused: number;
  /** Priced rows that leave out a charge with no known price. */
  partial: number;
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

/** Finds the columns that hold an estimator's inputs, a customer's own rates and the amount billed. */
export function layoutOf(estimator: Estimator, start: string, given: Conventions): Layout {
  const rates = [...estimator.rates.keys()].map((key) => RATE_PREFIX + key);
  return findLayout(estimator.fields, [BILLED, priceRiseField.name, ...rates], start, given);
}

function refusedOutcome(problem: string): Outcome {
  return { complete: false, cells: csvLine(["", problem]), rows: 0 };
}

/** Prices the rows of a table of accounts one at a time, in constant memory. */
export class BillingRun {
  private readonly inputs: InputColumn[];
  private readonly billed: InputColumn | undefined;
  private readonly billedField: Field<Decimal>;
  private tree: Branch = {};
  private remembered: Outcome[] = [];
  private readonly counts = { priced: 0, refused: 0, partial: 0, compared: 0, mismatched: 0 };
  private readonly sums = { total: ZERO, net: ZERO, absolute: ZERO };
  private largest: { row: number; difference: Decimal } | undefined;

  constructor(
    private readonly estimator: Estimator,
    private readonly layout: Layout,
    /** Used where a row has no value of its own. */
    private readonly defaults: Texts,
  ) {
    this.inputs = layout.columns.filter(({ name }) => name !== BILLED);
    this.billedField = billedField(estimator.tariff.currency);
    this.billed = layout.columns.find(({ name }) => name === BILLED);
  }

  headerLine(): string {
    const added = ["total", "problem", ...(this.billed ? ["difference"] : [])];
    const kept = this.layout.header.map((name) =>
      added.includes(name.trim().toLowerCase()) ? `${name} (original)` : name,
    );
    return csvLine([...kept, ...added]);
  }

  /** The row as CSV with its result, or undefined for a blank row. `broken` is why it could not be read. */
  line(cells: string[], row: number, broken?: string): string | undefined {
    if (isBlank(cells)) return undefined;
    const width = this.layout.header.length;
    let fitted = cells;
    let fault = broken;
    if (cells.length !== width) {
      fitted = Array.from({ length: width }, (_, at) => cells[at] ?? "");
      const extra = cells.slice(width);
      if (!isBlank(extra))
        fault ??= `This row has more cells than the header, ending in: ${extra.join(" | ")}. Put quotes around any value that holds the separator.`;
    }
    if (isTotalRow(fitted)) fault ??= "This is a row of totals, not an account, so it was not priced.";
    const outcome = fault ? refusedOutcome(fault) : this.outcomeOf(fitted);
    if (outcome.total) {
      outcome.rows++;
      this.counts.priced++;
      if (!outcome.complete) this.counts.partial++;
    } else this.counts.refused++;
    return `${csvLine(fitted)},${this.billed ? this.compare(outcome, this.billed, fitted, row) : outcome.cells}`;
  }

  summary(): RunSummary {
    this.forget();
    const { priced, refused, partial, compared, mismatched } = this.counts;
    const largest = this.largest && {
      row: this.largest.row,
      difference: plainMoney(this.largest.difference),
    };
    const billed = this.billed && {
      compared,
      mismatched,
      net: plainMoney(this.sums.net),
      absolute: plainMoney(this.sums.absolute),
      largest,
    };
    return { priced, refused, partial, total: plainMoney(this.sums.total), billed };
  }

  private forget(): void {
    for (const { total, rows } of this.remembered)
      if (total) this.sums.total = this.sums.total.plus(total.times(rows));
    this.remembered = [];
    this.tree = {};
  }

  private outcomeOf(cells: readonly string[]): Outcome {
    if (this.remembered.length >= MAX_REMEMBERED) this.forget();
    let branch = this.tree;
    for (const { index } of this.inputs) {
      const cell = cells[index] ?? "";
      let next = branch.next?.get(cell);
      // A cell is a slice of the text read so far, and would keep all of it in memory if it were not copied.
      if (!next) (branch.next ??= new Map()).set(JSON.parse(JSON.stringify(cell)) as string, (next = {}));
      branch = next;
    }
    if (!branch.outcome) this.remembered.push((branch.outcome = this.price(cells)));
    return branch.outcome;
  }

  private price(cells: readonly string[]): Outcome {
    const inputs = { ...this.defaults };
    for (const column of this.inputs) {
      const read = inputFrom(column, cells[column.index]);
      if ("error" in read) return refusedOutcome(`${column.name}: ${read.error}`);
      if (read.value) inputs[column.name] = read.value;
    }
    const result = priceTotal(this.estimator, inputs);
    if (!result.ok)
      return refusedOutcome(result.problems.map(({ input, message }) => `${input}: ${message}`).join(" "));
    const { total, complete } = result;
    return { total, complete, cells: `${plainMoney(total)},`, rows: 0 };
  }

  private compare(
    { total, cells }: Outcome,
    column: InputColumn,
    account: readonly string[],
    row: number,
  ): string {
    const text = cellText(account[column.index]);
    if (!total || !text) return `${cells},`;
    const billed = readField(this.billedField, text, column.conventions);
    if ("error" in billed) {
      this.counts.refused++;
      return csvLine([plainMoney(total), `${BILLED}: ${billed.error}`, ""]);
    }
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
