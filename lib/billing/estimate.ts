/** The result of every estimator: plain JSON. Money has two decimals, and a date is `YYYY-MM-DD`. */
export interface Estimate {
  estimator: string;
  /** The sum of the lines; negative for a credit. */
  total: string;
  currency: Currency;
  /** What the total covers: "a year", "June 2026". */
  period: string;
  /** False when a charge that applies has no known price. */
  complete: boolean;
  /** One sentence on what drives the total. */
  summary: string;
  figures: Figure[];
  lines: Line[];
  tiers?: Tiers;
  payment?: Payment;
  /** The separate bills that make up the total, where there are several. */
  bills?: Instalment[];
  /** Deposits and shares, which are no part of the total. */
  apart: Line[];
  /** How to pay least. */
  advice: string[];
  notices: string[];
  assumptions: string[];
  notIncluded: Omission[];
  otherReading?: OtherReading;
  rates: RatesUsed;
}

export type Currency = "CAD" | "USD";

/** A figure that people come to check, such as the water left. */
export interface Figure {
  name: string;
  label: string;
  value: string;
  /** `$` for money. */
  unit: string;
  working?: string;
}

export interface Line {
  label: string;
  amount: string;
  /** The document and clause. */
  source: string;
  /** The arithmetic, in words and figures. */
  working: string;
  quantity?: string;
  unit?: string;
  rate?: string;
  /** The same line under the published rates, where the customer's own rates changed it. */
  published?: { amount: string; working: string };
}

export interface Tiers {
  /** As `formatQuantity` takes it; `$` where the tiers divide a cost and their rates are fractions of it. */
  unit: string;
  use: string;
  allocation?: string;
  steps: TierStep[];
  /** The index of the step that holds the last unit used. */
  current: number;
  /** What fills the steps, in order: each kind of water or billing period at the price it pays. */
  blocks: TierBlock[];
  /** The room left in this tier, and the price of the next unit. */
  outlook: string;
}

export interface TierStep {
  label: string;
  from: string;
  /** Absent on the last step. */
  to?: string;
  rate: string;
  volume: string;
}

export interface TierBlock {
  series: string;
  from: string;
  to: string;
  /** Absent when the price is not known. */
  rate?: string;
}

export interface Payment {
  earlyTotal?: string;
  earlyDeadline?: string;
  dueDate?: string;
  instalments?: Instalment[];
}

export interface Instalment {
  label: string;
  amount: string;
  dueDate?: string;
}

export interface Omission {
  label: string;
  reason: string;
  source: string;
}

/** The total if an unclear passage is read the other way. */
export interface OtherReading {
  description: string;
  total: string;
  earlyTotal?: string;
}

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

export interface RatesUsed {
  /** Which rates these are, and how old. */
  age: string;
  /** Whether later rates exist, or may. */
  dated: boolean;
  used: RateUsed[];
  /** Present when the customer changed a rate. */
  changed?: { description: string; publishedTotal?: string };
}

export interface Problem {
  /** The input's name, or `file`. */
  input: string;
  message: string;
  /** The line or row of a file. */
  line?: number;
  /** Set when a required input was left blank. */
  missing?: true;
}

export type Refused = { ok: false; problems: Problem[] };
export type EstimateResult = { ok: true; estimate: Estimate } | Refused;
