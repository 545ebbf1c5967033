import { parseNumber, type TypedNumber } from "../inputs/typed-number.ts";
import { findEstimator } from "../tariffs/index.ts";
import { Decimal, sum, ZERO } from "../values/decimal.ts";
import { formatList, formatNumber, quote } from "../values/format.ts";
import { reviewDraft, type Review } from "./review.ts";
import {
  leavesIn,
  type FigureDraft,
  type RoundingDraft,
  type SheetDraft,
  type TierDraft,
} from "./sheet-draft.ts";

/** One change to a draft that might explain a sample bill. */
interface Idea {
  description: string;
  change: (draft: SheetDraft) => void;
  /** It is tried only if no broader idea makes every sample match. */
  narrow?: true;
}

export interface Mend {
  description: string;
  /** How many of the samples match with it. */
  matches: number;
  draft: SheetDraft;
}

const MOST_OFFERED = 3;

function numberOf({ text = "" }: FigureDraft): TypedNumber | undefined {
  const read = parseNumber(text.trim());
  return "value" in read ? read.value : undefined;
}

function moveLimit(tier: TierDraft, step: Decimal): void {
  for (const leaf of leavesIn(tier.upTo)) {
    const read = numberOf(leaf);
    if (read) leaf.text = `${formatNumber(read.number.plus(step), 8)} ${read.rest}`.trim();
  }
}

/** Printed limits are often a step out, since “10,000 to 19,000” may count whole thousands, or are really widths. */
function* limitIdeas({ charges, terms }: SheetDraft): Generator<Idea> {
  const tiered = [...charges.keys()].filter((at) => charges[at]?.kind === "tiers");
  const steps = [
    ...new Set([numberOf({ text: terms.pricesPer })?.number.toFixed() ?? "1", "1", "1000", "100"]),
  ].flatMap((step) => [new Decimal(step), new Decimal(step).negated()]);
  const tiersAt = (draft: SheetDraft, at: number): TierDraft[] => draft.charges[at]?.tiers ?? [];
  const unit = terms.unit ?? "";
  for (const group of [...tiered.map((at) => [at]), ...(tiered.length > 1 ? [tiered] : [])]) {
    const [first = 0] = group;
    const name = formatList(group.map((at) => quote(charges[at]?.name ?? "")));
    const limits = (charges[first]?.tiers ?? []).slice(0, -1).map(({ upTo }) => numberOf(upTo)?.number);
    const plain = group.length === 1 && limits.every((limit) => limit !== undefined) ? limits : undefined;
    for (const step of steps) {
      const by = `${step.isNegative() ? "down" : "up"} by ${formatNumber(step.abs())} ${unit}`;
      yield {
        description: plain
          ? `End the tiers of ${name} at ${formatList(plain.map((limit) => formatNumber(limit.plus(step))))} ${unit}.`
          : `Move each limit of ${name} ${by}.`,
        change: (draft) => group.flatMap((at) => tiersAt(draft, at)).forEach((tier) => moveLimit(tier, step)),
      };
      for (const index of group.length === 1 && limits.length > 1 ? limits.keys() : [])
        yield {
          narrow: true,
          description: `Move the end of tier ${index + 1} of ${name} ${by}.`,
          change: (draft) => moveLimit(tiersAt(draft, first)[index] as TierDraft, step),
        };
    }
    if (plain && plain.length > 1)
      yield {
        description: `Take the limits of ${name} as the width of each tier, as in “the next ${formatNumber(plain[1] ?? ZERO)}”.`,
        change: (draft) =>
          tiersAt(draft, first).forEach((tier, index) => moveLimit(tier, sum(plain.slice(0, index)))),
      };
    yield {
      description: `For ${name}, let the tier reached set the price of all the water.`,
      change: (draft) =>
        group.forEach((at) => Object.assign(draft.charges[at] ?? {}, { wholeVolume: "yes" })),
    };
  }
}

function* roundingIdeas({ terms }: SheetDraft): Generator<Idea> {
  const rule = (description: string, round: RoundingDraft, narrow?: true): Idea => ({
    description,
    narrow,
    change: (draft) => void Object.assign(draft.round, round),
  });
  const ways = { down: "down to", up: "up to", nearest: "to the nearest" };
  yield rule("Round only the whole bill, and not each line.", { once: "bill" });
  yield rule("Round each charge once, after adding up its tiers.", { once: "charge" });
  yield rule("Round each service once, after adding up its charges.", { once: "service" });
  yield {
    description: "Round each line to the nearest cent, and nothing else.",
    change: (draft) => void (draft.round = {}),
  };
  yield rule("Drop fractions of a cent on each line.", { amounts: "0.01 down" });
  yield rule("Round each line up to the next cent.", { amounts: "0.01 up" });
  yield rule("Round half a cent to the even cent.", { amounts: "0.01 even" });
  for (const [way, words] of Object.entries(ways)) {
    for (const step of new Set([terms.pricesPer?.replaceAll(",", "").trim() || "1", "1", "100"]))
      yield rule(
        `Round the water used ${words} ${step} ${terms.unit}.`,
        { use: `${step} ${way}` },
        step === "100" || undefined,
      );
    yield rule(`Round each tier's limit ${words} 1 ${terms.unit}, once it is scaled.`, {
      limits: `1 ${way}`,
    });
    yield rule(`Round the units charged for ${words} 1.`, { units: `1 ${way}` });
    yield rule(`Round the total ${words} 0.05.`, { total: `0.05 ${way}` }, true);
  }
  for (const step of ["0.01", "0.001", "0.0001"]) {
    yield rule(
      `Round each fixed charge for one day to the nearest ${step}.`,
      { dailyRate: `${step} nearest` },
      true,
    );
    yield rule(
      `Round the share of an ordinary bill's days to the nearest ${step}.`,
      { factor: `${step} nearest` },
      true,
    );
  }
  yield {
    description: terms.countBothDates
      ? "Leave the last date to the next bill."
      : "Bill both the first and the last date.",
    change: (draft) => void (draft.terms.countBothDates = terms.countBothDates ? "" : "yes"),
  };
}

function ideasFor(draft: SheetDraft): Idea[] {
  if (draft.updates.length === 0) return [...limitIdeas(draft), ...roundingIdeas(draft)];
  return draft.updates.map(({ estimator, interpretation }, at) => ({
    description: `Use the ${interpretation === "other" ? "usual" : "other"} reading of the unclear passage for ${findEstimator(estimator)?.name}.`,
    change: ({ updates }) =>
      void Object.assign(updates[at] ?? {}, {
        interpretation: interpretation === "other" ? "default" : "other",
      }),
  }));
}

function matching({ samples }: Review): string[] {
  return samples.filter(({ difference }) => difference?.isZero()).map(({ at }) => at);
}

/**
 * The changes of rounding or limits that make the most samples match, and spoil none that did. It yields after
 * each try, so that a page can stay responsive.
 */
export function* findMends(draft: SheetDraft): Generator<undefined, Mend[]> {
  const now = reviewDraft(draft);
  const matched = matching(now);
  const compared = now.samples.filter(({ difference }) => difference).length;
  let best: Mend[] = [];
  for (const { description, change, narrow } of ideasFor(draft).sort(
    (a, b) => Number(a.narrow ?? 0) - Number(b.narrow ?? 0),
  )) {
    if (narrow && best[0]?.matches === compared) break;
    const next = structuredClone(draft);
    change(next);
    const after = matching(reviewDraft(next));
    const most = best[0]?.matches ?? matched.length + 1;
    if (after.length >= most && matched.every((at) => after.includes(at)))
      best = [...(after.length > most ? [] : best), { description, matches: after.length, draft: next }];
    yield;
  }
  return best.slice(0, MOST_OFFERED);
}
