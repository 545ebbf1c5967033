import { RateBook } from "../billing/rate-book.ts";
import type { Interpretation, Unclear } from "../billing/rates.ts";
import { formatMoney, plainMoney } from "../values/format.ts";
import type { Refused } from "../values/refusal.ts";
import { t } from "../values/words.ts";
import type { Estimate, OtherReading } from "./estimate.ts";
import type { Outcome } from "./estimator.ts";

function describe(unclear: Unclear, reading: Interpretation): string {
  return unclear.odds ? `${unclear[reading]} ${unclear.odds[reading]}` : unclear[reading];
}

/** States the reading that was used, and prices the other. `priceUnder` works the same bill out again. */
export function addOtherReading(
  estimate: Estimate,
  { unclear, interpretation, settledBy }: RateBook,
  priceUnder: (other: Interpretation) => Outcome | Refused,
): void {
  if (settledBy?.interpretation) {
    if (unclear) {
      estimate.rates.settled = `${unclear[settledBy.interpretation]} ${t`The publisher of the ${settledBy.label} rates has settled this.`}`;
      estimate.assumptions.unshift(estimate.rates.settled);
    }
    if (interpretation === "other" && settledBy.interpretation !== "other")
      estimate.notices.push(
        t`The other reading is not used, since the publisher of these rates has ruled it out.`,
      );
    return;
  }
  const other = interpretation === "other" ? "default" : "other";
  const outcome = unclear && priceUnder(other);
  if (unclear) estimate.assumptions.unshift(describe(unclear, interpretation));
  if (outcome && "ok" in outcome) {
    estimate.notices.push(
      `${t`Another reading cannot be priced yet.`} ${unclear[other]} ${outcome.problems[0]?.message}`,
    );
    return;
  }
  const total = outcome && plainMoney(outcome.total);
  const complete = !outcome?.omitted;
  if (!unclear || !total || (total === estimate.total && complete === estimate.complete)) {
    if (interpretation === "other") estimate.notices.push(t`Both readings of the rates give this total.`);
    return;
  }
  const { earlyTotal } = outcome;
  estimate.otherReading = {
    interpretation: other,
    description: describe(unclear, other),
    total,
    complete,
    ...(earlyTotal && { earlyTotal }),
  };
}

/** Leads in to a reading's description. */
export function introduceReading({ interpretation, total, complete }: OtherReading): string {
  const amount = complete ? formatMoney(total) : t`a partial total of ${formatMoney(total)}`;
  return interpretation === "other"
    ? t`Another reading of the rates gives ${amount}:`
    : t`This bill uses the other reading of the rates. The default one gives ${amount}:`;
}
