import type { ReactNode } from "react";
import { runEstimator } from "@/lib/estimator/run-estimator.ts";
import { findEstimator } from "@/lib/tariffs/index.ts";
import { formatMoney } from "@/lib/values/format.ts";
import { t } from "@/lib/values/words.ts";
import { Staircase } from "../charts/staircase.tsx";

const INPUTS = { allocation: "1", use: "7000" };

/** A real estimate, priced and drawn when the site is built. */
export function Showcase(): ReactNode {
  const vernon = findEstimator("vernon");
  const result = vernon && runEstimator(vernon, INPUTS);
  if (!result?.ok || !result.estimate.tiers) return null;
  const { total, currency, summary, tiers } = result.estimate;
  return (
    <figure className="card @container sm:p-5">
      <figcaption className="flex items-end justify-between gap-3">
        <span className="hint">{t`An example, for a farm in Greater Vernon`}</span>
        <strong className="text-2xl font-semibold tabular-nums">{formatMoney(total, currency)}</strong>
      </figcaption>
      <p className="mt-1 text-sm">{summary}</p>
      <Staircase tiers={tiers} currency={currency} />
    </figure>
  );
}
