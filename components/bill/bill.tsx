import type { ReactNode } from "react";
import type { Tiers } from "@/lib/billing/tiers.ts";
import type { Estimate } from "@/lib/estimator/estimate.ts";
import { PartsBar } from "../charts/parts-bar.tsx";
import { Staircase } from "../charts/staircase.tsx";
import { Details } from "./details.tsx";
import { type BillProps, Headline } from "./headline.tsx";
import { TakeAway } from "./take-away.tsx";

export function Bill(props: BillProps): ReactNode {
  const { estimator, estimate, texts } = props;
  return (
    <div className="card space-y-7 print:space-y-2">
      <Headline {...props} />
      {hasStaircase(estimate) ? (
        [estimate.tiers, ...(estimate.moreTiers ?? [])].map((tiers, at) => (
          <Staircase key={at} tiers={tiers} currency={estimate.currency} />
        ))
      ) : (
        <PartsBar lines={estimate.lines} currency={estimate.currency} />
      )}
      <Details {...props} flat={!hasStaircase(estimate)} />
      <TakeAway estimator={estimator} estimate={estimate} texts={texts} />
    </div>
  );
}

function hasStaircase(estimate: Estimate): estimate is Estimate & { tiers: Tiers } {
  return (estimate.tiers?.steps.length ?? 0) > 1;
}
