import type { ReactNode } from "react";
import type { Estimate } from "@/lib/estimator/estimate.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { introduceReading } from "@/lib/estimator/other-reading.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import { type Day, formatDay } from "@/lib/values/calendar.ts";
import { formatList, formatMoney, formatQuantity } from "@/lib/values/format.ts";
import type { Answer } from "../form/field-input.tsx";
import { ResetRates } from "../form/own-rates.tsx";
import { Button } from "../ui/button.tsx";
import { goTo } from "../ui/fold.tsx";
import { Figures } from "./figures.tsx";

export interface BillProps {
  estimator: Estimator;
  estimate: Estimate;
  texts: Texts;
  today: Day;
  onAnswer: Answer;
}

export const OUTLOOK_ID = "season-outlook";

/** What drives the total, and what to know before trusting it. */
export function Headline({ estimator, estimate, texts, onAnswer }: BillProps): ReactNode {
  const { summary, figures, payment, rates, notIncluded, otherReading } = estimate;
  const tiles = figures.map(({ label, value, unit, working }) => ({
    label,
    value: formatQuantity(value, unit, 2),
    note: working,
  }));
  return (
    <div className="space-y-3 print:space-y-1">
      <p className="text-lg">{summary}</p>
      <Figures
        tiles={
          payment?.dueDate
            ? [
                ...tiles,
                {
                  label: payment.dueFor ? `${payment.dueFor} is due on` : "Due on",
                  value: formatDay(payment.dueDate),
                },
              ]
            : tiles
        }
      />
      {rates.changed && (
        <div className="note space-y-2">
          <p>
            {rates.changed.description}{" "}
            {rates.changed.publishedTotal &&
              `At the published rates, the total is ${formatMoney(rates.changed.publishedTotal, estimate.currency)}.`}
          </p>
          <ResetRates estimator={estimator} texts={texts} onAnswer={onAnswer} />
        </div>
      )}
      {notIncluded.length > 0 && (
        <p className="note">
          This total is partial. Not included: {formatList(notIncluded.map(({ label }) => `“${label}”`))}.
        </p>
      )}
      {otherReading && (
        <p className="text-sm">
          <strong className="font-semibold">{introduceReading(otherReading)}</strong>{" "}
          {otherReading.description}{" "}
          <Button
            className="link py-1 print:hidden"
            onClick={() => onAnswer({ interpretation: otherReading.interpretation })}
          >
            Use that reading
          </Button>
        </p>
      )}
      <p className={rates.dated ? "note" : "hint"}>{rates.age}</p>
      {estimator.usage?.season && (
        <Button
          className="link py-1 text-left print:hidden"
          onClick={() => goTo(document.querySelector<HTMLElement>(`#${OUTLOOK_ID} summary`))}
        >
          Mid-season? See where you are heading
        </Button>
      )}
    </div>
  );
}
