import { parseNumber, type TypedNumber } from "../inputs/typed-number.ts";
import { findEstimator } from "../tariffs/index.ts";
import { Decimal, sum, ZERO } from "../values/decimal.ts";
import { formatList, formatNumber, quote } from "../values/format.ts";
import {
  isWater,
  leavesIn,
  type FigureDraft,
  type RoundingDraft,
  type SheetDraft,
  type TierDraft,
} from "./sheet-draft.ts";

/** One change to a draft that might explain a sample bill. */
export interface Idea {
  description: string;
  change: (draft: SheetDraft) => void;
  /** It is tried only if no broader idea makes every sample match. */
  narrow?: true;
  /** What it rounds. Ideas that round different things may be tried together. */
  rounds?: string;
}

function numberOf({ text = "" }: FigureDraft): TypedNumber | undefined {
  const read = parseNumber(text.trim());
  return "value" in read ? read.value : undefined;
}

function changeLimit(tier: TierDraft, change: (limit: Decimal) => Decimal): void {
  for (const leaf of leavesIn(tier.upTo)) {
    const read = numberOf(leaf);
    if (read) leaf.text = `${formatNumber(change(read.number), 8)} ${read.rest}`.trim();
  }
}

function moveLimit(tier: TierDraft, step: Decimal): void {
  changeLimit(tier, (limit) => limit.plus(step));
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
    // A sheet may price by the hundred or the thousand, and give its limits in single units, or the other way round.
    for (const factor of ["0.01", "0.001", "100", "1000"])
      if (plain)
        yield {
          narrow: true,
          description: `End the tiers of ${name} at ${formatList(plain.map((limit) => formatNumber(limit.times(factor))))} ${unit}, as the limits seem to be in another unit.`,
          change: (draft) =>
            tiersAt(draft, first).forEach((tier) => changeLimit(tier, (limit) => limit.times(factor))),
        };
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

/** Sheets often leave unsaid which charges a tax or discount is on. */
function* baseIdeas({ charges }: SheetDraft): Generator<Idea> {
  for (const [at, { kind, name }] of charges.entries()) {
    if (kind !== "percent" && kind !== "discount") continue;
    const above = charges.slice(0, at);
    const groups = [
      ...[...new Set(above.map(({ service }) => service))].map((own) =>
        above.filter(({ service }) => service === own),
      ),
      above.filter(isWater),
      above.filter((charge) => !isWater(charge)),
      ...above.flatMap((charge, index) => [above.slice(0, index + 1), [charge], above.toSpliced(index, 1)]),
    ].filter((group) => group.length > 0);
    for (const group of new Map(groups.map((each) => [each.map(({ id }) => id).join(), each])).values())
      yield {
        description: `Work out ${quote(name)} on ${formatList(group.map((charge) => quote(charge.name)))} alone.`,
        change: (draft) => void Object.assign(draft.charges[at] ?? {}, { of: group.map(({ id }) => id) }),
      };
  }
}

function* roundingIdeas({ terms }: SheetDraft): Generator<Idea> {
  const rule = (description: string, round: RoundingDraft, narrow?: true): Idea => ({
    description,
    narrow,
    rounds: Object.keys(round).join(),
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
    yield rule(`Round the average use a day ${words} 1 ${terms.unit}.`, { dailyUse: `1 ${way}` }, true);
    yield rule(`Round the homes, acres or units of area ${words} a whole number.`, { units: `1 ${way}` });
    yield rule(`Round the total ${words} 0.05.`, { total: `0.05 ${way}` }, true);
  }
  for (const step of ["0.01", "0.001", "0.0001"]) {
    yield rule(
      `Round each fixed charge for one day to the nearest ${step}.`,
      { dailyRate: `${step} nearest` },
      true,
    );
    yield rule(
      `Round each limit for one day to the nearest ${step}.`,
      { dailyLimit: `${step} nearest` },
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

export function ideasFor(draft: SheetDraft): Idea[] {
  if (draft.updates.length === 0) return [...limitIdeas(draft), ...baseIdeas(draft), ...roundingIdeas(draft)];
  return draft.updates.map(({ estimator, interpretation }, at) => ({
    description: `Use the ${interpretation === "other" ? "usual" : "other"} interpretation of the unclear passage for ${findEstimator(estimator)?.name}.`,
    change: ({ updates }) =>
      void Object.assign(updates[at] ?? {}, {
        interpretation: interpretation === "other" ? "default" : "other",
      }),
  }));
}
