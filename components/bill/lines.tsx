import type { ReactNode } from "react";
import { isSameTier, type Line, type TierMark } from "@/lib/billing/charge.ts";
import type { Estimate, Instalment } from "@/lib/estimator/estimate.ts";
import { formatDay } from "@/lib/values/calendar.ts";
import { formatMoney, type Currency } from "@/lib/values/format.ts";
import { t } from "@/lib/values/words.ts";

function Row({
  label,
  amount,
  marked,
  children,
}: {
  label: string;
  amount: string;
  marked?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <tr
      aria-current={marked || undefined}
      className="outline-accent aria-[current]:bg-tint rounded-sm outline-offset-1 aria-[current]:outline-2"
    >
      <th scope="row" className="wrap-anywhere">
        <span className="font-medium">{label}</span> {children}
      </th>
      <td className="whitespace-nowrap">{amount}</td>
    </tr>
  );
}

const DETAIL = "block text-sm print:ml-1 print:inline";

export function LineRows({
  lines,
  currency,
  marked,
}: {
  lines: readonly Line[];
  currency: Currency;
  marked?: TierMark;
}): ReactNode {
  return lines.map(({ label, amount, working, published, tier }, at) => (
    <Row key={at} label={label} amount={formatMoney(amount, currency)} marked={isSameTier(tier, marked)}>
      <span className={`${DETAIL} text-quiet`}>{working}</span>{" "}
      {published && (
        <span
          className={`${DETAIL} text-caution font-medium`}
        >{t`Changed. Published: ${formatMoney(published.amount, currency)} (${published.working})`}</span>
      )}
    </Row>
  ));
}

/** The bill itself, and the text alternative of its chart. */
export function Lines({
  estimate: { lines, notIncluded, total, complete, currency },
  marked,
}: {
  estimate: Estimate;
  /** The tier that is being pointed at in a chart. */
  marked?: TierMark;
}): ReactNode {
  return (
    <table className="ledger">
      <thead className="sr-only">
        <tr>
          <th scope="col">{t`Charge`}</th>
          <th scope="col">{t`Amount`}</th>
        </tr>
      </thead>
      <tbody>
        <LineRows lines={lines} currency={currency} marked={marked} />
        {notIncluded.map(({ label, reason }) => (
          <Row key={label} label={label} amount={t`Not included`}>
            <span className={`${DETAIL} text-caution`}>{reason}</span>
          </Row>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">{complete ? t`Total` : t`Partial total`}</th>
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
        {label} {dueDate && <span className="hint block print:inline">{t`Due ${formatDay(dueDate)}`}</span>}
      </th>
      <td>{formatMoney(amount, currency)}</td>
    </tr>
  ));
}
