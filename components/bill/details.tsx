import type { ReactNode } from "react";
import { describeAnswers } from "@/lib/estimator/answers.ts";
import { RateHistory } from "../charts/rate-history.tsx";
import { SideBySide } from "./comparison.tsx";
import type { BillProps } from "./headline.tsx";
import { InstalmentRows, LineRows, Lines } from "./lines.tsx";

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="break-inside-avoid space-y-2 print:space-y-0">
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

/** Everything below the chart. */
export function Details({
  estimator,
  estimate,
  texts,
  today,
  flat,
}: Omit<BillProps, "onAnswer"> & { flat: boolean }): ReactNode {
  const { lines, notIncluded, apart, advice, notices, assumptions, payment, currency } = estimate;
  return (
    <div className="space-y-7 print:space-y-2">
      {flat && estimator.billsPerYear && <RateHistory estimator={estimator} texts={texts} />}
      <p className="hidden print:block">
        <strong>Your figures.</strong>{" "}
        {describeAnswers(estimator, texts)
          .map(({ label, answer }) => `${label}: ${answer}.`)
          .join(" ")}
      </p>
      {lines.length + notIncluded.length > 0 && (
        <Part title="How it adds up">
          <Lines estimate={estimate} />
        </Part>
      )}
      <SideBySide estimator={estimator} estimate={estimate} texts={texts} today={today} />
      <div className="space-y-7 print:columns-2 print:gap-6 print:space-y-2 print:text-sm">
        {apart.length > 0 && (
          <Part title="Not added to the total">
            <table className="ledger">
              <tbody>
                <LineRows lines={apart} currency={currency} />
              </tbody>
            </table>
          </Part>
        )}
        {payment?.instalments && (
          <Part title="Instalments">
            <table className="ledger">
              <tbody>
                <InstalmentRows bills={payment.instalments} currency={currency} />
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
      </div>
    </div>
  );
}
