import { memo, type ReactNode, useDeferredValue, useEffect, useMemo } from "react";
import type { EstimateResult } from "@/lib/estimator/estimate.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { runEstimator } from "@/lib/estimator/run-estimator.ts";
import type { Day } from "@/lib/values/calendar.ts";
import { Bill } from "../bill/bill.tsx";
import type { BillProps } from "../bill/headline.tsx";
import { Problems } from "../bill/problems.tsx";
import { Total } from "../bill/total.tsx";
import { InputForm } from "../form/input-form.tsx";
import { Planning } from "../planning/planning.tsx";
import { ExampleNote } from "./example-note.tsx";
import { tellHost } from "./tell-host.ts";
import { useLinkedForm } from "./use-linked-form.ts";

const Outcome = memo(function Outcome({
  result,
  ...props
}: Omit<BillProps, "estimate"> & { result: EstimateResult }): ReactNode {
  return result.ok ? (
    <Bill {...props} estimate={result.estimate} />
  ) : (
    <Problems estimator={props.estimator} problems={result.problems} />
  );
});

/** The form and its bill, for any estimator. */
export function Calculator({ estimator, builtOn }: { estimator: Estimator; builtOn: Day }): ReactNode {
  const form = useLinkedForm(estimator, builtOn);
  const { texts, today, live, answer } = form;
  const result = useMemo(() => runEstimator(estimator, texts, { today }), [estimator, texts, today]);
  // A keystroke paints its field and the total, and React draws the rest straight after. The example is never left
  // standing in for a link's bill.
  const current = useMemo(() => ({ result, texts }), [result, texts]);
  const later = useDeferredValue(current);
  const shown = form.edited ? later : current;
  const isExample = !form.edited && form.example !== undefined;

  const { total = null, complete = false } = result.ok ? result.estimate : {};
  useEffect(() => {
    if (live)
      tellHost({
        waterbill: "total",
        detail: { estimator: estimator.id, total, currency: estimator.tariff.currency, complete },
      });
  }, [live, estimator, total, complete]);

  return (
    <div data-pending={live ? undefined : ""}>
      <div className="wide:grid wide:grid-cols-[minmax(0,5fr)_minmax(0,7fr)] wide:grid-rows-[auto_1fr] wide:items-start wide:gap-x-6 print:block">
        <Total estimator={estimator} result={result} isExample={isExample} live={live} />
        <form
          aria-label="Your figures"
          noValidate
          autoComplete="off"
          className="card mt-3 pb-1 wide:col-start-1 wide:row-span-2 wide:row-start-1 wide:mt-0 print:hidden"
          onSubmit={(event) => event.preventDefault()}
        >
          <ExampleNote estimator={estimator} form={form} />
          <InputForm
            key={String(form.linked)}
            estimator={estimator}
            texts={texts}
            problems={form.problems}
            onAnswer={answer}
          />
        </form>
        <div data-figures className="mt-3 space-y-3 wide:col-start-2">
          <Outcome estimator={estimator} {...shown} today={today} onAnswer={answer} />
          <Planning
            estimator={estimator}
            texts={shown.texts}
            live={live}
            onAnswer={answer}
            onFill={form.fill}
          />
        </div>
      </div>
    </div>
  );
}
