import type { Conventions } from "../inputs/field.ts";
import { parseNumber } from "../inputs/typed-number.ts";
import { SAYS } from "../tables/headings.ts";
import type { Column, Layout } from "../tables/layout.ts";
import { cellText } from "../tables/table.ts";

/** Floats will do, since these sums only tell a total from an account, and no bill is made of them. */
class Tally {
  rows = 0;
  readonly sums: number[];

  constructor(width: number) {
    this.sums = Array.from({ length: width }, () => 0);
  }

  /** Whether each figure that is there is the column's sum, or with `averages` its mean. */
  matches(figures: readonly number[], averages: boolean): boolean[] {
    const near = (figure: number, wanted: number): boolean =>
      Math.abs(figure - wanted) <= 0.0051 + Math.abs(wanted) * 1e-9;
    return figures.flatMap((figure, at) => {
      const sum = this.sums[at] ?? 0;
      if (Number.isNaN(figure) || (figure === 0 && sum === 0)) return [];
      return [near(figure, sum) || (averages && near(figure, sum / this.rows))];
    });
  }
}

function isName({ role, index, heading }: Column): boolean {
  return !role && (index === 0 || SAYS.identifier.test(heading.name));
}

export interface Amounts {
  column: Column;
  conventions: Conventions;
}

/** What the accounts so far have in common and add up to, by which a row that totals them is known. */
export class ColumnSums {
  private readonly all: Tally;
  /** Since the last subtotal. */
  private group: Tally;
  /** The columns that name or describe an account, and that every account so far has filled. */
  private labels: Column[];
  private names: Column | undefined;
  private readonly figures: number[];

  constructor(
    { columns }: Layout,
    private readonly amounts: readonly Amounts[],
  ) {
    this.all = new Tally(amounts.length);
    this.group = new Tally(amounts.length);
    this.figures = amounts.map(() => NaN);
    this.labels = columns.filter(
      (column) =>
        column.cells[0] &&
        !amounts.some((amount) => amount.column.index === column.index) &&
        (column.kind !== "figure" || column.role || isName(column)),
    );
    this.names = this.labels.find(isName);
  }

  get accounts(): number {
    return this.all.rows;
  }

  /** The heading under which every account so far has had its name or number, if this row has none. */
  missingName(cells: readonly string[]): string | undefined {
    const { names } = this;
    return names && this.accounts > 0 && !cells[names.index] ? names.name : undefined;
  }

  /** Takes a row's figures, for the calls that follow. */
  look(cells: readonly string[]): void {
    this.amounts.forEach(({ column, conventions }, at) => {
      const cell = cells[column.index] ?? "";
      let figure = cell && conventions.decimal !== "comma" ? Number(cell) : NaN;
      if (cell && Number.isNaN(figure)) {
        const read = parseNumber(cellText(cell), conventions);
        if ("value" in read) figure = read.value.number.toNumber();
      }
      this.figures[at] = figure;
    });
  }

  /** Counts the row as an account. */
  add(cells: readonly string[]): void {
    const { all, group } = this;
    all.rows++;
    group.rows++;
    this.figures.forEach((figure, at) => {
      all.sums[at] = (all.sums[at] ?? 0) + (figure || 0);
      group.sums[at] = (group.sums[at] ?? 0) + (figure || 0);
    });
    if (this.labels.every(({ index }) => cells[index])) return;
    this.labels = this.labels.filter(({ index }) => cells[index]);
    this.names = this.labels.find(isName);
  }

  endGroup(): void {
    this.group = new Tally(this.amounts.length);
  }

  /** How many of the row's figures are sums of the accounts above, or of their last group, and how many are not. */
  compare(averages = false): { sums: number; others: number } {
    const [whole = [], part = []] = [this.all, this.group].map((tally) =>
      tally.matches(this.figures, averages),
    );
    const sums = Math.max(whole.filter(Boolean).length, part.filter(Boolean).length);
    return { sums, others: whole.length - sums };
  }

  /** A quick test that nearly every account fails. */
  reachesSum(): boolean {
    return this.figures.some(
      (figure, at) => figure > 0 && Math.abs(figure - (this.all.sums[at] ?? 0)) < 0.01,
    );
  }

  get largestFigure(): number {
    return Math.max(0, ...this.figures.filter((figure) => !Number.isNaN(figure)));
  }

  /** Whether the row has a figure, or in a table without figures, whether any other input could give it away. */
  get hasInputs(): boolean {
    if (this.amounts.length === 0) return this.labels.some(({ role }) => role);
    return this.figures.some((figure) => !Number.isNaN(figure));
  }

  /** How many of the label columns the row fills, and how many there are. */
  labelsIn(cells: readonly string[]): { filled: number; of: number } {
    let filled = 0;
    for (const { index } of this.labels) if (cells[index]?.trim()) filled++;
    return { filled, of: this.labels.length };
  }
}
