import { readInputs } from "../estimator/read-inputs.ts";
import { priceTotal } from "../estimator/run-estimator.ts";
import type { Texts } from "../inputs/field.ts";
import { Decimal } from "../values/decimal.ts";
import { ideasFor, type Idea } from "./mend-ideas.ts";
import { reviewDraft, type Review, type SampleReview } from "./review.ts";
import type { SheetDraft } from "./draft-schema.ts";

export interface Mend {
  description: string;
  /** How many of the samples match with it. */
  matches: number;
  draft: SheetDraft;
}

const MOST_OFFERED = 4;

function matching({ samples }: Review): string[] {
  return samples.filter(({ difference }) => difference?.isZero()).map(({ at }) => at);
}

function differences({ samples }: Review): string {
  return samples.map(({ difference }) => difference?.toFixed()).join();
}

function pairsOf(ideas: readonly Idea[]): Idea[] {
  return ideas.flatMap((first, at) =>
    ideas
      .slice(at + 1)
      .filter(({ rounds }) => rounds !== first.rounds)
      .map((second) => ({
        description: `${first.description} ${second.description}`,
        change(draft) {
          first.change(draft);
          second.change(draft);
        },
      })),
  );
}

/**
 * The changes that make the most samples match, and spoil none that did. Broad ideas come first, then narrow ones,
 * then, failing those, unlikely ones and two roundings together. It yields after each try, so that a page can stay responsive.
 */
export function* findMends(draft: SheetDraft): Generator<undefined, Mend[]> {
  const now = reviewDraft(draft);
  const matched = matching(now);
  const compared = now.samples.filter(({ difference }) => difference).length;
  let best: Mend[] = [];
  const roundings: Idea[] = [];

  function* attempt(ideas: readonly Idea[]): Generator<undefined> {
    for (const idea of ideas) {
      const next = structuredClone(draft);
      idea.change(next);
      const review = reviewDraft(next);
      const after = matching(review);
      const most = best[0]?.matches ?? matched.length + 1;
      if (after.length >= most && matched.every((at) => after.includes(at))) {
        if (after.length > most) best = [];
        best.push({ description: idea.description, matches: after.length, draft: next });
      }
      // Where the cents are rounded may matter only once something else has been.
      if (idea.rounds === "once" || (idea.rounds && differences(review) !== differences(now)))
        roundings.push(idea);
      yield;
    }
  }

  const ideas = ideasFor(draft);
  const likely = ideas.filter(({ unlikely }) => !unlikely);
  yield* attempt([...likely.filter(({ narrow }) => !narrow), ...likely.filter(({ narrow }) => narrow)]);
  if (best[0]?.matches !== compared) yield* attempt(ideas.filter(({ unlikely }) => unlikely));
  if (best[0]?.matches !== compared) yield* attempt(pairsOf(roundings));
  return best.slice(0, MOST_OFFERED);
}

export interface TellingBill {
  sample: SampleReview;
  inputs: Texts;
  /** What it comes to under each mend. */
  totals: Decimal[];
}

const MULTIPLES = ["1", "2", "0.5", "3", "0.25", "5", "10", "1.37", "0.61", "2.73", "1.113"];

/** A bill like the one that differs, but with one figure changed, on which some mends disagree as much as they can. */
export function billThatTellsApart({ samples }: Review, mends: readonly Mend[]): TellingBill | undefined {
  const sample = samples.find(({ difference }) => difference?.isZero() === false);
  if (!sample || mends.length < 2) return undefined;
  const estimators = mends.map(
    ({ draft }) => reviewDraft(draft).samples.find(({ at }) => at === sample.at)?.estimator,
  );
  const { values, asked } = readInputs(sample.estimator, sample.texts);
  const bills = asked.flatMap(({ name }) => {
    const value = values[name];
    if (!(value instanceof Decimal) || name === "days") return [];
    return MULTIPLES.flatMap((times): TellingBill[] => {
      const inputs = {
        ...sample.texts,
        [name]: value.times(times).toDecimalPlaces(value.decimalPlaces()).toFixed(),
      };
      const totals = estimators.flatMap((estimator) => {
        const priced = estimator && priceTotal(estimator, inputs);
        return priced?.ok ? [priced.total] : [];
      });
      return totals.length === mends.length ? [{ sample, inputs, totals }] : [];
    });
  });
  const spread = ({ totals }: TellingBill): number => new Set(totals.map(String)).size;
  return bills.filter((bill) => spread(bill) > 1).sort((a, b) => spread(b) - spread(a))[0];
}
