import type { ReactNode } from "react";
import { formatDay } from "@/lib/billing/calendar.ts";
import type { Estimate } from "@/lib/billing/estimate.ts";
import type { Estimator } from "@/lib/billing/estimator.ts";
import { formatList, formatMoney, formatQuantity } from "@/lib/billing/format.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import { describeAnswers } from "@/lib/inputs/form-state.ts";
import { PartsBar } from "../charts/parts-bar.tsx";
import { RateHistory } from "../charts/rate-history.tsx";
import { Staircase } from "../charts/staircase.tsx";
import type { Answer } from "../form/field-input.tsx";
import { ResetRates } from "../form/own-rates.tsx";
import { Figures } from "./figures.tsx";
import { InstalmentRows, LineRows, Lines } from "./lines.tsx";
import { TakeAway } from "./take-away.tsx";

interface Props {
  estimator: Estimator;
  estimate: Estimate;
  texts: Texts;
  onAnswer: Answer;
}

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="space-y-2 print:space-y-0">
      <h2 className="heading print:text-base">{title}</h2>
      {children}
    </section>
  );
}

function Bullets({ items, className = "" }: { items: readonly string[]; className?: string }): ReactNode {
  return (
    <ul className={`bullets ${className}`}>
      {items.map((item) => (
        <li key={item}>{item}</li>
      ))}
    </ul>
  );
}

function Headline({ estimator, estimate, texts, onAnswer }: Props): ReactNode {
  const { summary, figures, payment, rates, notIncluded, otherReading } = estimate;
  const tiles = figures.map(({ label, value, unit, working }) => ({
    label,
    value: formatQuantity(value, unit, 2),
    note: working,
  }));
  return (
    <div className="space-y-3 print:space-y-1">
      <p className="text-lg text-pretty">{summary}</p>
      <Figures
        tiles={payment?.dueDate ? [...tiles, { label: "Due on", value: formatDay(payment.dueDate) }] : tiles}
      />
      {rates.changed && (
        <div className="note space-y-2">
          <p>
            {rates.changed.description}{" "}
            {rates.changed.publishedTotal &&
              `At the published rates, the total is ${formatMoney(rates.changed.publishedTotal)}.`}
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
          <strong className="font-semibold">
            The rates can be read another way, giving {formatMoney(otherReading.total)}.
          </strong>{" "}
          {otherReading.description}
        </p>
      )}
      <p className={rates.dated ? "note" : "hint"}>{rates.age}</p>
    </div>
  );
}

export function Bill(props: Props): ReactNode {
  const { estimator, estimate, texts } = props;
  const { tiers, lines, notIncluded, apart, advice, notices, assumptions, payment } = estimate;
  const flat = !tiers || tiers.steps.length < 2;
  return (
    <div className="card space-y-7 print:space-y-2">
      <p className="hidden print:block">
        <strong>Your figures.</strong>{" "}
        {describeAnswers(estimator, texts)
          .map(({ label, answer }) => `${label}: ${answer}.`)
          .join(" ")}
      </p>
      <Headline {...props} />
      {flat ? (
        <div className="space-y-7 empty:hidden print:flex print:gap-6 print:space-y-0">
          <PartsBar lines={lines} />
          {estimator.billsPerYear && <RateHistory estimator={estimator} texts={texts} />}
        </div>
      ) : (
        <Staircase tiers={tiers} />
      )}
      {lines.length + notIncluded.length > 0 && (
        <Part title="How it adds up">
          <Lines estimate={estimate} />
        </Part>
      )}
      {apart.length > 0 && (
        <Part title="Not added to the total">
          <table className="ledger">
            <tbody>
              <LineRows lines={apart} />
            </tbody>
          </table>
        </Part>
      )}
      {payment?.instalments && (
        <Part title="Instalments">
          <table className="ledger">
            <tbody>
              <InstalmentRows bills={payment.instalments} />
            </tbody>
          </table>
        </Part>
      )}
      {notices.length > 0 && (
        <Part title="Good to know">
          <Bullets items={notices} />
        </Part>
      )}
      {advice.length > 0 && (
        <Part title="How to pay least">
          <Bullets items={advice} />
        </Part>
      )}
      <Part title="What was assumed">
        <Bullets
          className="hint"
          items={[
            ...assumptions,
            "This is an estimate, not the utility's own bill. The utility has not confirmed how its rates are read here.",
          ]}
        />
      </Part>
      <TakeAway estimator={estimator} estimate={estimate} texts={texts} />
    </div>
  );
}
