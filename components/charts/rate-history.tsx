import type { ReactNode } from "react";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import { acrossRates } from "@/lib/planning/rate-history.ts";
import { formatMoney } from "@/lib/values/format.ts";
import { percent } from "./labels.tsx";

/** The same bill under each published set of rates, as a table with a bar on each row. */
export function RateHistory({ estimator, texts }: { estimator: Estimator; texts: Texts }): ReactNode {
  const history = acrossRates(estimator, texts);
  const most = Math.max(...history.map(({ estimate }) => Number(estimate.total)));
  if (history.length < 2 || most <= 0) return null;
  return (
    <figure>
      <h2 className="heading print:text-base">At each published rate</h2>
      <p className="hint mb-1">The same property, for a whole billing period.</p>
      <table className="w-full text-sm tabular-nums">
        <tbody>
          {history.map(({ id, label, estimate: { total, complete } }) => (
            <tr key={id}>
              <th scope="row" className="py-1 text-left font-normal whitespace-nowrap print:py-0">
                {label}
              </th>
              <td className="w-full px-3">
                <svg className="chart" height={14} aria-hidden>
                  <rect
                    width={percent((100 * Number(total)) / most)}
                    height={14}
                    rx={3}
                    fill="var(--accent)"
                    fillOpacity={0.55}
                  />
                </svg>
              </td>
              <td className="text-right whitespace-nowrap">
                {formatMoney(total, estimator.tariff.currency)}
                {!complete && " (partial)"}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </figure>
  );
}
