import type { ReactNode } from "react";
import type { Estimate, EstimateResult } from "@/lib/estimator/estimate.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { formatMoney, formatQuantity } from "@/lib/values/format.ts";
import { Announcer } from "../ui/announcer.tsx";
import { labelOf } from "./problems.tsx";

interface Props {
  estimator: Estimator;
  result: EstimateResult;
  isExample: boolean;
  live: boolean;
}

function caption({ total, complete, period, rates }: Estimate, isExample: boolean): string {
  const kind = total.startsWith("-") ? "credit" : "total";
  return `${!complete ? "Partial" : isExample ? "Example" : "Estimated"} ${kind} for ${period}${rates.changed ? ", at changed rates" : ""}`;
}

/** Stays in view above the form on a phone. */
export function Total({ estimator, result, isExample, live }: Props): ReactNode {
  const estimate = result.ok ? result.estimate : undefined;
  const problems = result.ok ? [] : result.problems;
  const [first] = problems;
  const key = estimate?.figures[0];
  const spoken = estimate
    ? `${caption(estimate, isExample)}: ${formatMoney(estimate.total, estimate.currency)} ${estimate.currency}.`
    : `No total. ${problems.map(({ input, message }) => `${labelOf(estimator, input)}: ${message}`).join(" ")}`;
  return (
    // The page's colour fills the gap above it, so that the form does not show through as it scrolls under.
    <div
      data-figures
      className="bg-page wide:col-start-2 top-0 z-10 -mt-2 rounded-b-xl pt-2 print:static print:bg-transparent [@media_screen_and_(min-height:26rem)]:sticky"
    >
      <section
        aria-label="Total"
        className={`min-h-19 rounded-xl border px-4 py-2.5 shadow-sm wide:px-6 wide:py-4 print:min-h-0 print:border-0 print:bg-transparent print:p-0 print:text-inherit print:shadow-none ${estimate ? "bg-brand text-on-brand border-brand" : "bg-card border-edge"}`}
      >
        <p className="text-sm">{estimate ? caption(estimate, isExample) : "No total yet"}</p>
        <div className="flex flex-wrap items-center justify-between gap-x-3">
          <p className="min-w-0">
            <span
              data-testid="total"
              className="text-2xl leading-9 font-semibold tracking-tight tabular-nums wide:text-4xl"
            >
              {estimate ? formatMoney(estimate.total, estimate.currency) : "—"}
            </span>{" "}
            <span className="text-xs">{estimate?.currency}</span>
          </p>
          {key && (
            <p className="ml-auto text-right text-xs wide:text-sm print:hidden">
              {key.label}{" "}
              <strong className="block text-base leading-5 tabular-nums">
                {formatQuantity(key.value, key.unit, 2)}
              </strong>
            </p>
          )}
          {first && (
            <p className="min-w-0 flex-1 text-right text-sm leading-4">
              {first.missing ? "Answer" : "Check"} “{labelOf(estimator, first.input)}”
            </p>
          )}
        </div>
        {live && <Announcer text={spoken} />}
      </section>
    </div>
  );
}
