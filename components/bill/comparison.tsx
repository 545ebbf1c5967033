import { type ReactNode, useState } from "react";
import {
  type Change,
  compareRates,
  describeComparison,
  formatPercentChange,
  laterRates,
} from "@/lib/planning/compare.ts";
import { type Currency, formatMoney, formatSigned } from "@/lib/values/format.ts";
import { t } from "@/lib/values/words.ts";
import { useLive } from "../ui/use-live.ts";
import type { BillProps } from "./headline.tsx";

function Cells({ change, currency }: { change: Change; currency: Currency }): ReactNode {
  const { label, before, after, difference } = change;
  return (
    <tr>
      <th scope="row" className="wrap-anywhere">
        {label}
      </th>
      {[before, after].map((amount, at) => (
        <td key={at} className="whitespace-nowrap">
          {amount ? formatMoney(amount, currency) : "—"}
        </td>
      ))}
      <td className="whitespace-nowrap">
        {formatSigned(difference, currency)}
        <span className="text-quiet block text-xs">{formatPercentChange(change)}</span>
      </td>
    </tr>
  );
}

/** The bill beside the same one at later or proposed rates, where there are any. */
export default function SideBySide({
  estimator,
  estimate,
  texts,
  today,
}: Omit<BillProps, "onAnswer">): ReactNode {
  const [to, setTo] = useState<string>();
  const live = useLive();
  const comparison = compareRates(estimator, texts, estimate, { to, today });
  if (!comparison) return null;
  const { before, after, lines, total, complete } = comparison;
  const { later } = laterRates(estimator, texts, estimate, today);
  const { currency } = estimate;
  return (
    // Paper is kept for a change that is still to come.
    <section data-testid="comparison" className={`space-y-2 ${estimate.rates.dated ? "print:hidden" : ""}`}>
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h2 className="heading print:text-base">{t`Old and new rates`}</h2>
        {later.length > 1 && (
          <select
            aria-label={t`Rates to compare with`}
            className="control w-auto pr-8 print:hidden"
            disabled={!live}
            value={later.find(({ label }) => label === after)?.id}
            onChange={({ target }) => setTo(target.value)}
          >
            {later.map(({ id, label }) => (
              <option key={id} value={id}>
                {label}
              </option>
            ))}
          </select>
        )}
      </div>
      <p>{describeComparison(comparison, currency)}</p>
      <div className="overflow-x-auto" role="group" aria-label={t`Both bills, line by line`} tabIndex={0}>
        <table className="ledger stacked text-sm">
          <thead>
            <tr>
              {[t`Charge`, before, after, t`Change`].map((heading, at) => (
                <th key={at} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          {lines.length > 1 && (
            <tbody>
              {lines.map((line) => (
                <Cells key={line.label} change={line} currency={currency} />
              ))}
            </tbody>
          )}
          <tfoot>
            <Cells change={complete ? total : { ...total, label: t`Partial total` }} currency={currency} />
          </tfoot>
        </table>
      </div>
    </section>
  );
}
