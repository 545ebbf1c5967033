import type { ReactNode } from "react";
import type { Line } from "@/lib/billing/charge.ts";
import type { Estimate, Instalment } from "@/lib/estimator/estimate.ts";
import { formatDay } from "@/lib/values/calendar.ts";
import { type Currency, formatMoney } from "@/lib/values/format.ts";

function Row({ label, amount, children }: { label: string; amount: string; children: ReactNode }): ReactNode {
  return (
    <tr>
      <th scope="row" className="wrap-anywhere">
        <span className="font-medium">{label}</span> {children}
      </th>
      <td className="whitespace-nowrap">{amount}</td>
    </tr>
  );
}

const DETAIL = "block text-sm print:ml-1 print:inline";
const SOURCE = "text-quiet block text-xs print:ml-1 print:inline";

export function LineRows({ lines, currency }: { lines: readonly Line[]; currency: Currency }): ReactNode {
  return lines.map(({ label, amount, working, source, published }, at) => (
    <Row key={at} label={label} amount={formatMoney(amount, currency)}>
      <span className={DETAIL}>{working}</span>{" "}
      {published && (
        <span className={`${DETAIL} text-caution font-medium`}>
          Changed. Published: {formatMoney(published.amount, currency)} ({published.working})
        </span>
      )}{" "}
      <span className={SOURCE}>{source}</span>
    </Row>
  ));
}

/** The bill itself, and the text alternative of its chart. */
export function Lines({
  estimate: { lines, notIncluded, total, complete, currency },
}: {
  estimate: Estimate;
}): ReactNode {
  return (
    <table className="ledger">
      <thead className="sr-only">
        <tr>
          <th scope="col">Charge</th>
          <th scope="col">Amount</th>
        </tr>
      </thead>
      <tbody>
        <LineRows lines={lines} currency={currency} />
        {notIncluded.map(({ label, reason, source }) => (
          <Row key={label} label={label} amount="Not included">
            <span className={`${DETAIL} text-caution`}>{reason}</span>{" "}
            <span className={SOURCE}>{source}</span>
          </Row>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">{complete ? "Total" : "Partial total"}</th>
          <td className="whitespace-nowrap">{formatMoney(total, currency)}</td>
        </tr>
      </tfoot>
    </table>
  );
}

export function InstalmentRows({
  bills,
  currency,
}: {
  bills: readonly Instalment[];
  currency: Currency;
}): ReactNode {
  return bills.map(({ label, amount, dueDate }) => (
    <tr key={label}>
      <th scope="row">
        {label} {dueDate && <span className="hint block print:inline">Due {formatDay(dueDate)}</span>}
      </th>
      <td>{formatMoney(amount, currency)}</td>
    </tr>
  ));
}
