import type { ReactNode } from "react";
import { percent } from "./labels.tsx";

interface Props {
  caption: string;
  /** `share` is the bar's length, from 0 to 1. */
  rows: readonly { label: string; share: number; value: string }[];
}

/** A table with a bar on each row, which is its own text alternative. */
export function BarTable({ caption, rows }: Props): ReactNode {
  return (
    <table className="w-full text-sm tabular-nums">
      <caption className="hint mb-1 text-left">{caption}</caption>
      <tbody>
        {rows.map(({ label, share, value }) => (
          <tr key={label}>
            <th scope="row" className="py-1 text-left font-normal whitespace-nowrap print:py-0">
              {label}
            </th>
            <td className="w-full px-3">
              <svg className="chart" height={14} aria-hidden>
                <rect
                  width={percent(100 * Math.max(0, share))}
                  height={14}
                  rx={3}
                  fill="var(--accent)"
                  fillOpacity={0.55}
                />
              </svg>
            </td>
            <td className="text-right whitespace-nowrap">{value}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
