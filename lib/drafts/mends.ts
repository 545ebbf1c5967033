import { ideasFor, type Idea } from "./mend-ideas.ts";
import { reviewDraft, type Review } from "./review.ts";
import type { SheetDraft } from "./draft-schema.ts";

export interface Mend {
  description: string;
  /** How many of the samples match with it. */
  matches: number;
  draft: SheetDraft;
}

const MOST_OFFERED = 3;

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
 * then two roundings together. It yields after each try, so that a page can stay responsive.
 */
export function* findMends(draft: SheetDraft): Generator<undefined, Mend[]> {
  const now = reviewDraft(draft);
  const matched = matching(now);
  const compared = now.samples.filter(({ difference }) => difference).length;
  let best: Mend[] = [];
  const roundings: Idea[] = [];

  function* attempt(ideas: readonly Idea[]): Generator<undefined> {
    if (best[0]?.matches === compared) return;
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
  yield* attempt(ideas.filter(({ narrow }) => !narrow));
  yield* attempt(ideas.filter(({ narrow }) => narrow));
  yield* attempt(pairsOf(roundings));
  return best.slice(0, MOST_OFFERED);
}
