import type { ReactNode } from "react";
import type { Estimate } from "@/lib/estimator/estimate.ts";
import { PartsBar } from "../charts/parts-bar.tsx";
import { Staircase } from "../charts/staircase.tsx";
import { Details } from "./details.tsx";
import { type BillProps, Headline } from "./headline.tsx";

function isFlat({ tiers }: Estimate): boolean {
  return !tiers || tiers.steps.length < 2;
}

/** `settled` is what the details show. It lags only while keys are being pressed. */
export function Bill({
  settled,
  ...props
}: BillProps & { settled: Pick<BillProps, "estimate" | "texts"> }): ReactNode {
  const { estimate } = props;
  return (
    <div className="card space-y-7 print:space-y-2">
      <Headline {...props} />
      {estimate.tiers && !isFlat(estimate) ? (
        <Staircase tiers={estimate.tiers} />
      ) : (
        <PartsBar lines={estimate.lines} />
      )}
      <Details estimator={props.estimator} {...settled} flat={isFlat(settled.estimate)} />
    </div>
  );
}
