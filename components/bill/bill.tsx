import { memo, type ReactNode, useDeferredValue } from "react";
import type { Tiers } from "@/lib/billing/tiers.ts";
import type { Estimate } from "@/lib/estimator/estimate.ts";
import { PartsBar } from "../charts/parts-bar.tsx";
import { Staircase } from "../charts/staircase.tsx";
import { Details } from "./details.tsx";
import { type BillProps, Headline } from "./headline.tsx";
import { TakeAway } from "./take-away.tsx";

/** The total, the headline and the chart follow each key at once. React draws the rest when it has time. */
export const Bill = memo(function Bill(props: BillProps): ReactNode {
  const { estimator, estimate, texts } = props;
  const later = useDeferredValue(props);
  return (
    <div className="card space-y-7 print:space-y-2">
      <Headline {...props} />
      {hasStaircase(estimate) ? <Staircase tiers={estimate.tiers} /> : <PartsBar lines={estimate.lines} />}
      <Details {...later} flat={!hasStaircase(later.estimate)} />
      <TakeAway estimator={estimator} estimate={estimate} texts={texts} />
    </div>
  );
});

function hasStaircase(estimate: Estimate): estimate is Estimate & { tiers: Tiers } {
  return (estimate.tiers?.steps.length ?? 0) > 1;
}
