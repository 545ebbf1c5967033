import { isYes } from "../sheets/parsing/cursor.ts";
import type { ChargeKind } from "../sheets/parsing/schema.ts";
import type { ChargeDraft, FigureDraft, QuestionDraft, SheetDraft, TierDraft } from "./draft-schema.ts";

export const VOLUME_FIGURES = ["included", "share", "atLeast", "atMost"] as const;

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

export function isStarted({ charges, updates, publisher }: SheetDraft): boolean {
  return charges.length + updates.length + publisher.length > 0;
}

/** Whether one is an edit of the other. Each new draft gives its first rates an id of their own. */
export function isSameDraft(one: SheetDraft, other: SheetDraft): boolean {
  return one.sets.some(({ id }) => other.sets.some((set) => set.id === id));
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

export function nameOfCharge({ name }: ChargeDraft, at: number): string {
  return name.trim() || `Charge ${at + 1}`;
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
): QuestionDraft["options"] | undefined {
  if (by === "season") return seasons;
  if (by === "date") return sets.map(({ id, from }) => ({ id, label: from }));
  const question = questions.find(({ id }) => id === by);
  if (question?.type === "yes-no") return YES_NO;
  return question?.type === "choice" ? question.options : undefined;
}

/** A sample with no date is priced at the newest rates, so it is first tied to those that it was checked on. */
function addSet({ sets, samples }: SheetDraft, id: string, from: string): void {
  const newest = sets.findLast(({ proposed }) => !isYes(proposed));
  for (const sample of samples) sample.set ??= newest?.id;
  sets.push({ id, from });
}

/** Adds a season, a date or an option, and returns its id. A yes-no question takes no more answers. */
export function addAnswer(draft: SheetDraft, by: string, label = ""): string | undefined {
  const id = newId();
  const choice = draft.questions.find((question) => question.id === by && question.type === "choice");
  if (by === "season") draft.seasons.push({ id, label, spans: "" });
  else if (by === "date") addSet(draft, id, label);
  else if (choice) choice.options.push({ id, label });
  else return undefined;
  return id;
}

export function startSeasons(draft: SheetDraft): void {
  if (draft.seasons.length === 0) for (const label of ["Summer", "Winter"]) addAnswer(draft, "season", label);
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
  const json = JSON.stringify(charges);
  return ["by", "answer", "question", "on"].some((key) => json.includes(`"${key}":"${id}"`));
}
