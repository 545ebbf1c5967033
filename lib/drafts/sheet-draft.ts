import type { ChargeKind } from "../sheets/parsing/schema.ts";
import type { Rounding, SheetQuestion } from "../sheets/sheet.ts";

/**
 * A rate sheet as the editor holds it: text as typed, with anything still blank. Its parts name one another by ids,
 * so that rewording an answer or moving a date breaks nothing that depends on it.
 */
export interface SheetDraft {
  publisher: string;
  terms: Partial<Record<Term, string>>;
  /** One on each line. */
  places: string;
  notes: string;
  translations: { locale: string; of: string; text: string }[];
  conversions: { unit: string; equals: string }[];
  /** The first rates, then each change. */
  sets: SetDraft[];
  seasons: SeasonDraft[];
  questions: QuestionDraft[];
  charges: ChargeDraft[];
  round: RoundingDraft;
  samples: SampleDraft[];
  /** A sheet that brings built-in estimators up to date has these, and of the rest only its publisher. */
  updates: UpdateDraft[];
  /** A customer is entering the rates from their own bill. */
  personal?: boolean;
}

export const TERMS = [
  "name",
  "description",
  "document",
  "region",
  "currency",
  "unit",
  "pricesPer",
  "billing",
  "prorate",
  "normalDays",
  "countBothDates",
  "atChange",
] as const;
type Term = (typeof TERMS)[number];

export type RoundingDraft = Partial<Record<keyof Rounding, string>>;

export interface SetDraft {
  id: string;
  from: string;
  document?: string;
  proposed?: string;
}

export interface SeasonDraft {
  id: string;
  label: string;
  /** Separated by commas. */
  spans: string;
}

export interface QuestionDraft {
  id: string;
  type: SheetQuestion["type"];
  label: string;
  /** Its name in links. Without one, the label gives it. */
  name?: string;
  hint?: string;
  unit?: string;
  /** For a choice, an option's id. */
  default?: string;
  options: { id: string; label: string }[];
}

/** A table if it has `by`, an answer if it has `answer`, and otherwise its `text`. */
export interface FigureDraft {
  text?: string;
  /** A question's id, `season`, `date` or `use`. */
  by?: string;
  /** By the id of an option, a season or a set, or by `yes`, `no` or `otherwise`. */
  cells?: Record<string, FigureDraft>;
  bands?: { edge: "up to" | "under"; limit: string; figure: FigureDraft }[];
  /** A question's id, or `use`. */
  answer?: string;
  times?: FigureDraft;
  plus?: FigureDraft;
}

export interface ScaleDraft {
  /** `day`, `days`, `month`, `months`, `quarter`, `half year`, `year` or `bill`. Blank for an ordinary bill. */
  time?: string;
  /** How many `days` or `months`. */
  count?: string;
  answers: { question: string; size?: string }[];
}

export interface TierDraft {
  name?: string;
  from?: string;
  upTo: FigureDraft;
  price: FigureDraft;
}

export const VOLUME_FIGURES = ["included", "share", "atLeast", "atMost"] as const;

export interface ChargeDraft extends Partial<Record<(typeof VOLUME_FIGURES)[number], FigureDraft>> {
  id: string;
  kind: ChargeKind;
  name: string;
  service?: string;
  clause?: string;
  /** What its kind calls for, unless that is tiers. */
  figure: FigureDraft;
  tiers: TierDraft[];
  /** The sheet's `per`, or for water its `limitsPer`. */
  per: ScaleDraft;
  when: { by: string; answers: string[] }[];
  /** The ids of sets. */
  from?: string;
  before?: string;
  on?: string;
  wholeVolume?: string;
  /** The ids of charges, and the names of services. Without it, every charge above. */
  of?: string[];
  round: RoundingDraft;
}

export interface SampleDraft {
  name?: string;
  total: string;
  /** A question is named by its id, and so is the option chosen. */
  inputs: { name: string; text: string }[];
}

export interface UpdateDraft extends SetDraft {
  estimator: string;
  interpretation?: string;
  /** Each of the estimator's rates. A blank one carries over. */
  rates: { key: string; text: string }[];
  samples: SampleDraft[];
}

export function newId(): string {
  return `k${Math.random().toString(36).slice(2, 10)}`;
}

export function newDraft(parts: Partial<SheetDraft> = {}): SheetDraft {
  return {
    publisher: "",
    terms: {},
    places: "",
    notes: "",
    translations: [],
    conversions: [],
    sets: [{ id: newId(), from: "" }],
    seasons: [],
    questions: [],
    charges: [],
    round: {},
    samples: [],
    updates: [],
    ...parts,
  };
}

export function newTier(): TierDraft {
  return { upTo: {}, price: {} };
}

export function newCharge(kind: ChargeKind, name: string, parts: Partial<ChargeDraft> = {}): ChargeDraft {
  return {
    id: newId(),
    kind,
    name,
    figure: {},
    tiers: [newTier(), newTier(), newTier()],
    per: { answers: [] },
    when: [],
    round: {},
    ...parts,
  };
}

export type QuestionPlan = Omit<QuestionDraft, "id" | "options"> & { options?: readonly string[] };

export function newQuestion({ options = [], ...plan }: QuestionPlan): QuestionDraft {
  return { ...plan, id: newId(), options: options.map((label) => ({ id: newId(), label })) };
}

export function isWater({ kind }: ChargeDraft): boolean {
  return kind === "price" || kind === "tiers";
}

export function isBlankFigure({ text, by, answer }: FigureDraft = {}): boolean {
  return !text?.trim() && !by && !answer;
}

const YES_NO = [
  { id: "yes", label: "yes" },
  { id: "no", label: "no" },
];

/** The rows of a table, or the answers of a condition, where they are a list and not bands. */
export function answersTo(
  { questions, seasons, sets }: SheetDraft,
  by: string,
): { id: string; label: string }[] | undefined {
  if (by === "season") return seasons;
  if (by === "date") return sets.map(({ id, from }) => ({ id, label: from }));
  const question = questions.find(({ id }) => id === by);
  return question?.type === "choice" ? question.options : question?.type === "yes-no" ? YES_NO : undefined;
}

/** Whether a customer who pays a charge can reach a row of one of its tables. */
export function canReach({ when }: ChargeDraft, by: string, id: string): boolean {
  return when.every((condition) => condition.by !== by || condition.answers.includes(id));
}

/** The figures in a table's rows, or the figure itself if it is no table. */
export function leavesIn(figure: FigureDraft): FigureDraft[] {
  if (!figure.by) return [figure];
  return [...(figure.bands ?? []).map((band) => band.figure), ...Object.values(figure.cells ?? {})].flatMap(
    leavesIn,
  );
}

/** Whether a charge depends on a question or on `season`. What none depends on is left out of the sheet. */
export function isUsed({ charges }: SheetDraft, id: string): boolean {
  return new RegExp(`"(by|answer|question|on)":"${id}"`).test(JSON.stringify(charges));
}
