import { Decimal, ONE, percentOf } from "../values/decimal.ts";
import { formatNumber, plainNumber } from "../values/format.ts";
import { refuse } from "../values/refusal.ts";
import { t } from "../values/words.ts";
import {
  type Interpretation,
  publishedIn,
  type Rate,
  RATE_PREFIX,
  type RateInfo,
  type RateLookup,
  type RateSet,
  type RateTable,
  type RateUsed,
  type Unclear,
} from "./rates.ts";

const parsedFigures = new Map<string, Decimal>();

function parseFigure(figure: string): Decimal {
  let value = parsedFigures.get(figure);
  if (!value) parsedFigures.set(figure, (value = new Decimal(figure)));
  return value;
}

/** The one lookup through which rules read rates, and so the place where a customer's own rate or interpretation steps in. */
export class RateBook {
  readonly used: RateUsed[] = [];
  private readonly noted = new Set<string>();
  /** Turned off where only a total is wanted. */
  noting = true;
  /** In a comparison, the year or month that is billed. The form's own then chooses only the prices. */
  billed: string | undefined;
  /** The sets of rates that were opened, oldest first. */
  readonly sets: RateSet[] = [];
  /** The unclear passage that the rules met. */
  unclear: Unclear | undefined;

  constructor(
    /** The estimator's sets and rates, with any that rate sheets have added. */
    readonly known: { rateSets: readonly RateSet[]; rates: ReadonlyMap<string, RateInfo> },
    readonly replaced: ReadonlyMap<string, Decimal> = new Map(),
    private readonly risePercent?: Decimal,
    readonly interpretation: Interpretation = "default",
  ) {}

  /** The latest set, up to the one opened, whose publisher says how to read the unclear passage. */
  get settledBy(): RateSet | undefined {
    const from = this.sets.at(-1)?.from ?? "";
    return this.known.rateSets.findLast((set) => set.interpretation && set.from <= from);
  }

  /** Whether to read an unclear passage the other way. Unless it is settled, `runEstimator` then prices both. */
  readsOther(unclear: Unclear): boolean {
    this.unclear = unclear;
    return (this.settledBy?.interpretation ?? this.interpretation) === "other";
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
    if (!this.noting) return value;
    const input = RATE_PREFIX + key;
    const shown = plainNumber(published);
    if (!this.noted.has(`${input} ${shown}`)) {
      this.noted.add(`${input} ${shown}`);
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
      const [wrong, other] = this.replaced.has(upper.key) ? [upper, lower] : [lower, upper];
      if (!this.replaced.has(wrong.key)) return;
      refuse(
        RATE_PREFIX + wrong.key,
        wrong === upper
          ? t`Limits must rise. Enter a figure above “${other.label}”, which is ${formatNumber(other.value)}.`
          : t`Limits must rise. Enter a figure below “${other.label}”, which is ${formatNumber(other.value)}.`,
      );
    });
  }

  /** Notes that the bill is priced from a set. */
  use(setId: string): void {
    const set = this.known.rateSets.find(({ id }) => id === setId);
    if (!set) throw new Error(`There are no rates for ${setId}.`);
    if (!this.sets.includes(set)) this.sets.push(set);
  }

  /** For a rate that only some sets have. */
  find(table: RateTable, setId: string, key: string): Rate | undefined {
    const published = publishedIn(table, key, this.known.rateSets, setId);
    const info = table.rows[key] ?? this.known.rates.get(key);
    if (!published || !info) return undefined;
    const { source, updated, carriedFrom } = published;
    const count = this.used.length;
    const value = this.figure(key, info, parseFigure(published.value));
    const noted = this.used[count];
    if (noted && carriedFrom) noted.carriedFrom = carriedFrom.label;
    return { value, source, updated };
  }

  open<Key extends string>(table: RateTable<Key>, setId: string): RateLookup<Key> {
    this.use(setId);
    if (table.rising && this.replaced.size > 0) {
      this.requireRising(
        table.rising.flatMap((key) => {
          const published = publishedIn(table, key, this.known.rateSets, setId);
          const label = this.known.rates.get(key)?.label ?? key;
          return published
            ? [{ key, label, value: this.replaced.get(key) ?? parseFigure(published.value) }]
            : [];
        }),
      );
    }
    return (key) => {
      const rate = this.find(table, setId, key);
      if (!rate) throw new Error(`“${table.title}” has no figure for ${key} in ${setId}.`);
      return rate;
    };
  }
}
