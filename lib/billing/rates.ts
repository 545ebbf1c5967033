import type { Day } from "../values/calendar.ts";
import { Decimal, ONE, percentOf } from "../values/decimal.ts";
import { formatNumber, formatPrice, plainNumber } from "../values/format.ts";
import { refuse } from "../values/refusal.ts";

/** The inputs that replace a published rate are this prefix and the rate's key. */
export const RATE_PREFIX = "rate.";

/** Only a price follows `priceRise`. */
export type RateKind = "price" | "limit" | "percent" | "factor";

export interface RateInfo {
  label: string;
  kind: RateKind;
  /** What follows the figure: "per m³", "days". */
  unit: string;
  /** Whether zero makes no sense, as in a divisor. */
  positive?: boolean;
  whole?: boolean;
  max?: number;
}

export interface RateUsed extends RateInfo {
  /** The input that replaces it. */
  input: string;
  published: string;
  value: string;
}

/** One column of a printed rate sheet. `id` is the year or month that selects it. */
export interface RateSet {
  id: string;
  label: string;
  from: Day;
  /** A sentence on when these rates applied, where the label and an age would mislead. */
  about?: string;
  /** The last day on which they were confirmed, where that is after their start. */
  confirmed?: Day;
}

export type Interpretation = "default" | "other";

/** The two readings of a passage, each as a sentence that stands alone. */
export type Unclear = Readonly<Record<Interpretation, string>>;

export interface RateRow extends RateInfo {
  clause: string;
  /** One figure for each set, or a single figure that holds in all of them. */
  values: string | readonly string[];
}

/** Mirrors one printed rate sheet. */
export interface RateTable<Key extends string = string> {
  title: string;
  /** The document's short title, with which each clause is cited. */
  document: string;
  /** Oldest first. */
  sets: readonly RateSet[];
  rows: Readonly<Record<Key, RateRow>>;
  /** Tier limits, which must rise in this order. */
  rising?: readonly NoInfer<Key>[];
}

export interface Rate {
  value: Decimal;
  source: string;
}

export type RateLookup<Key extends string> = (key: Key) => Rate;
export type LookupOf<Table> = Table extends RateTable<infer Key> ? RateLookup<Key> : never;

export function rateTable<Key extends string>(table: RateTable<Key>): RateTable<Key> {
  return table;
}

export function yearlySets(...years: number[]): RateSet[] {
  return years.map((year) => ({ id: String(year), label: String(year), from: `${year}-01-01` }));
}

/** `Bylaw No. 2867, section T`. */
export function cite({ document }: Pick<RateTable, "document">, clause: string): string {
  return `${document}, ${clause}`;
}

export function figureIn(row: RateRow, column: number): string {
  const figure = typeof row.values === "string" ? row.values : row.values[column];
  if (figure === undefined) throw new Error(`The rate table has no figure ${column + 1} for “${row.label}”.`);
  return figure;
}

/** `$0.48`, `20%` or `5,500`, without the unit. */
export function formatRate({ kind }: RateInfo, figure: string): string {
  if (kind === "price") return formatPrice(figure);
  return formatNumber(figure, 6) + (kind === "percent" ? "%" : "");
}

const parsedFigures = new Map<string, Decimal>();

function parseFigure(figure: string): Decimal {
  let value = parsedFigures.get(figure);
  if (!value) parsedFigures.set(figure, (value = new Decimal(figure)));
  return value;
}

/** The one lookup through which rules read rates, and so the place where a customer's own rate or reading steps in. */
export class RateBook {
  readonly used: RateUsed[] = [];
  /** The sets of rates that were opened, oldest first. */
  readonly sets: RateSet[] = [];
  /** The unclear passage that the rules met. */
  unclear: Unclear | undefined;

  constructor(
    readonly replaced: ReadonlyMap<string, Decimal> = new Map(),
    private readonly risePercent?: Decimal,
    readonly interpretation: Interpretation = "default",
  ) {}

  /** Whether to read an unclear passage the other way. `runEstimator` then prices the bill under both. */
  readsOther(unclear: Unclear): boolean {
    this.unclear = unclear;
    return this.interpretation === "other";
  }

  /** The factor by which the customer raised all prices. */
  get rise(): Decimal {
    return this.risePercent ? ONE.plus(percentOf(this.risePercent, ONE)) : ONE;
  }

  /** The figure to use in place of a published one. A caller that cannot tell prices from other figures applies `rise` itself. */
  figure(key: string, info: RateInfo, published: Decimal, bare?: "without the rise"): Decimal {
    const value =
      this.replaced.get(key) ??
      (this.risePercent && !bare && info.kind === "price" ? published.times(this.rise) : published);
    const input = RATE_PREFIX + key;
    const shown = plainNumber(published);
    if (!this.used.some((rate) => rate.input === input && rate.published === shown)) {
      const { label, kind, unit } = info;
      this.used.push({
        input,
        label,
        kind,
        unit,
        published: shown,
        value: value === published ? shown : plainNumber(value),
      });
    }
    return value;
  }

  /** Refuses limits that the customer's own figures put out of order. */
  requireRising(limits: readonly { key: string; label: string; value: Decimal }[]): void {
    limits.forEach((upper, index) => {
      const lower = limits[index - 1];
      if (!lower || upper.value.gt(lower.value)) return;
      const [wrong, other, side] = this.replaced.has(upper.key)
        ? [upper, lower, "above"]
        : [lower, upper, "below"];
      if (!this.replaced.has(wrong.key)) return;
      refuse(
        RATE_PREFIX + wrong.key,
        `Limits must rise. Enter a figure ${side} “${other.label}”, which is ${formatNumber(other.value)}.`,
      );
    });
  }

  open<Key extends string>(table: RateTable<Key>, setId: string): RateLookup<Key> {
    const column = table.sets.findIndex((set) => set.id === setId);
    const set = table.sets[column];
    if (!set) throw new Error(`“${table.title}” has no rates for ${setId}.`);
    if (!this.sets.some(({ id }) => id === setId)) this.sets.push(set);

    const published = (key: Key): Decimal => parseFigure(figureIn(table.rows[key], column));
    if (table.rising && this.replaced.size > 0) {
      this.requireRising(
        table.rising.map((key) => ({
          key,
          label: table.rows[key].label,
          value: this.replaced.get(key) ?? published(key),
        })),
      );
    }
    return (key) => ({
      value: this.figure(key, table.rows[key], published(key)),
      source: cite(table, table.rows[key].clause),
    });
  }
}
