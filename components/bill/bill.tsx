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
      {hasStaircase(estimate) ? <Staircase tiers={estimate.tiers} /> : <PartsBar lines={estimate.lines} />}
      <Details estimator={estimator} estimate={estimate} texts={texts} flat={!hasStaircase(estimate)} />
      <TakeAway estimator={estimator} estimate={estimate} texts={texts} />
    </div>
  );
}

function hasStaircase(estimate: Estimate): estimate is Estimate & { tiers: Tiers } {
  return (estimate.tiers?.steps.length ?? 0) > 1;
}
