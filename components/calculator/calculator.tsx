import { memo, type ReactNode, useEffect, useMemo } from "react";
import type { EstimateResult } from "@/lib/estimator/estimate.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { runEstimator } from "@/lib/estimator/run-estimator.ts";
import type { Day } from "@/lib/values/calendar.ts";
import { formatList, quote } from "@/lib/values/format.ts";
import { t } from "@/lib/values/words.ts";
import { Bill } from "../bill/bill.tsx";
import type { BillProps } from "../bill/headline.tsx";
import { Problems } from "../bill/problems.tsx";
import { TakeAway } from "../bill/take-away.tsx";
import { Total } from "../bill/total.tsx";
import { InputForm } from "../form/input-form.tsx";
import { Planning } from "../planning/planning.tsx";
import { usePainted } from "../ui/after-paint.ts";
import { ExampleNote } from "./example-note.tsx";
import { tellHost } from "./tell-host.ts";
import { useLinkedForm, type LinkedForm } from "./use-linked-form.ts";

interface OutcomeProps extends Omit<BillProps, "estimate">, Pick<Props, "linked" | "carried"> {
  result: EstimateResult;
  onFill: LinkedForm["fill"];
}

/** All that stands under the total. */
const Outcome = memo(function Outcome({
  result,
  linked,
  carried,
  onFill,
  ...props
}: OutcomeProps): ReactNode {
  const { estimator, texts, onAnswer } = props;
  const bill = result.ok ? (
    <Bill {...props} estimate={result.estimate}>
      {linked && (
        <TakeAway estimator={estimator} estimate={result.estimate} texts={texts} carried={carried} />
      )}
    </Bill>
  ) : (
    <Problems estimator={estimator} problems={result.problems} />
  );
  return linked ? (
    <Planning estimator={estimator} texts={texts} onAnswer={onAnswer} onFill={onFill}>
      {bill}
    </Planning>
  ) : (
    bill
  );
});

/** Lets a form that is taller than the window scroll to its foot before it sticks. */
function measure(form: HTMLElement | null): (() => void) | void {
  if (!form) return;
  const observer = new ResizeObserver(() => form.style.setProperty("--height", `${form.offsetHeight}px`));
  observer.observe(form);
  return () => observer.disconnect();
}

interface Props {
  estimator: Estimator;
  form: LinkedForm;
  /** It is the page's own calculator, with an address, tools and a link to copy. A preview has none of them. */
  linked?: boolean;
  /** As `TakeAway` takes it. */
  carried?: string;
}

/** A form and its bill, for any estimator. */
export function CalculatorView({ estimator, form, linked, carried }: Props): ReactNode {
  const { texts, today, live, answer, example, stray = [] } = form;
  const result = useMemo(() => runEstimator(estimator, texts, { today }), [estimator, texts, today]);
  // A keystroke paints the form and the total, and React draws the rest straight after.
  const current = useMemo(() => ({ result, texts }), [result, texts]);
  const later = usePainted(current);
  const shown = form.edited ? later : current;

  const { total = null, complete = false } = result.ok ? result.estimate : {};
  useEffect(() => {
    if (live)
      tellHost({
        waterbill: "total",
        detail: { estimator: estimator.id, total, currency: estimator.tariff.currency, complete },
      });
  }, [live, estimator, total, complete]);

  return (
    <div data-pending={live ? undefined : ""} className="@container/calculator">
      {stray.length > 0 && (
        <p className="note mb-3">{t`There is no rate called ${formatList(stray.map(quote), "or")}, so that figure in the address was not used. Check its spelling.`}</p>
      )}
      <div className="wide:grid wide:grid-cols-[minmax(0,2fr)_minmax(0,3fr)] wide:items-start wide:gap-x-4 flex flex-col gap-y-2 @4xl:gap-x-6 print:block">
        <form
          ref={measure}
          aria-label={t`Your figures`}
          noValidate
          autoComplete="off"
          className="sheet wide:sticky wide:top-[min(0.5rem,100dvh-var(--height,0px)-0.5rem)] pt-4 pb-0.5 print:hidden"
          onSubmit={(event) => event.preventDefault()}
        >
          <ExampleNote estimator={estimator} form={form} />
          <InputForm
            key={String(form.linked)}
            estimator={estimator}
            texts={texts}
            problems={form.problems}
            example={example}
            onAnswer={answer}
          />
        </form>
        <div className="wide:block wide:space-y-3 contents">
          <Total estimator={estimator} result={result} borrowed={example?.left.length ?? 0} live={live} />
          <div data-figures className="sheet @container pb-4 print:pb-0">
            <Outcome
              estimator={estimator}
              {...shown}
              today={today}
              onAnswer={answer}
              onFill={form.fill}
              linked={linked}
              carried={carried}
            />
          </div>
        </div>
      </div>
    </div>
  );
}

/** A page's calculator, whose answers are kept in its address. */
export function Calculator({
  estimator,
  builtOn,
  carried,
}: Pick<Props, "estimator" | "carried"> & { builtOn: Day }): ReactNode {
  return (
    <CalculatorView linked estimator={estimator} form={useLinkedForm(estimator, builtOn)} carried={carried} />
  );
}
