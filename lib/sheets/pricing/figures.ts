import type { Charge } from "../../billing/charge.ts";
import type { RateBook } from "../../billing/rate-book.ts";
import { cite, type RateRow } from "../../billing/rates.ts";
import type { Tiers } from "../../billing/tiers.ts";
import type { Omission } from "../../estimator/estimate.ts";
import { Decimal, ONE, settle, ZERO } from "../../values/decimal.ts";
import { t } from "../../values/words.ts";
import { type FigureRow, runsIn, type Sheet, type SheetCharge, type SheetFigure } from "../sheet.ts";
import type { Stretch } from "./period.ts";
import { rounded } from "./rounding.ts";

/** What one stretch of a bill is priced from. */
export interface Pricing {
  sheet: Sheet;
  values: Readonly<Record<string, unknown>>;
  book: RateBook;
  /** The whole bill's days, where they are known. */
  days?: number;
  stretch: Stretch;
  /** The printed figures that the bill has read so far. */
  printed: Map<SheetFigure, Decimal>;
}

export type Resolved = Decimal | "none" | "unknown";

/** An answer as a table or a condition names it. */
export function answerKey(value: unknown): string | undefined {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return typeof value === "string" ? value : undefined;
}

function answerTo({ values, stretch }: Pricing, name: string): string | undefined {
  return name === "season" ? stretch.season : answerKey(values[name]);
}

/** A volume as the utility bills it, or any other number as it was given. */
export function numberAnswer({ sheet, values }: Pricing, name: string, rule = sheet.round.use): Decimal {
  const value = values[name] as Decimal;
  return name === "use" ? rounded(value, rule) : value;
}

function rowFor(pricing: Pricing, by: string, rows: readonly FigureRow[]): FigureRow | undefined {
  if (by === "date") return rows.findLast(({ key }) => key <= pricing.stretch.set.from);
  if (rows[0]?.band) {
    const value = settle(numberAnswer(pricing, by));
    return rows.find(({ key, band }) => (band === "under" ? value.lt(key) : value.lte(key)));
  }
  const answer = answerTo(pricing, by);
  return rows.find(({ key }) => key === answer);
}

/** The branch of a figure that holds for this customer and these days. */
export function branchOf(pricing: Pricing, figure: SheetFigure): Exclude<SheetFigure, { is: "table" }> {
  if (figure.is !== "table") return figure;
  return branchOf(pricing, rowFor(pricing, figure.by, figure.rows)?.figure ?? figure.otherwise);
}

function printedFigure({ sheet, book, printed }: Pricing, figure: SheetFigure & { is: "number" }): Decimal {
  let value = printed.get(figure);
  if (!value) {
    value = book.figure(figure.key, sheet.rates[figure.key] as RateRow, new Decimal(figure.value));
    printed.set(figure, value);
  }
  return value;
}

export function resolve(pricing: Pricing, figure: SheetFigure | undefined): Resolved {
  if (!figure) return "none";
  const branch = branchOf(pricing, figure);
  if (branch.is === "number") return printedFigure(pricing, branch);
  if (branch.is !== "answer") return branch.is;
  const [times, plus] = [resolve(pricing, branch.times), resolve(pricing, branch.plus)];
  if (times === "unknown" || plus === "unknown") return "unknown";
  return numberAnswer(pricing, branch.name)
    .times(times === "none" ? ONE : times)
    .plus(plus === "none" ? ZERO : plus);
}

export function figuresOf(charge: SheetCharge): (SheetFigure | undefined)[] {
  if (charge.kind !== "volume") return [charge.figure];
  const { share, atMost, atLeast, included, tiers } = charge;
  return [share, atMost, atLeast, included, ...tiers.flatMap(({ upTo, price }) => [upTo, price])];
}

export function applies(pricing: Pricing, charge: SheetCharge): boolean {
  if (!runsIn(charge, pricing.stretch.set)) return false;
  return charge.when.every(([name, answers]) => answers.includes(answerTo(pricing, name) ?? ""));
}

export function sourceOf({ stretch }: Pricing, { clause }: SheetCharge): string {
  return clause ? cite(stretch.set, clause) : stretch.set.document;
}

/** What a charge comes to over a whole bill, at one stretch's rates. */
export interface Priced {
  lines: Charge[];
  notIncluded?: Omission[];
  assumptions?: string[];
  tiers?: Tiers;
}

export function unpriced(pricing: Pricing, charge: SheetCharge, label = charge.name): Omission {
  return {
    label,
    reason: t`It applies, but the rate sheet has no figure for it.`,
    source: sourceOf(pricing, charge),
  };
}
