import type { ReactNode } from "react";
import type { Line } from "@/lib/billing/charge.ts";
import { Decimal, sum } from "@/lib/values/decimal.ts";
import { type Currency, formatMoney } from "@/lib/values/format.ts";
import { t, tn } from "@/lib/values/words.ts";
import { useFills } from "./fills.tsx";
import { percent } from "./labels.tsx";

const MOST_ROWS = 6;

/** A long bill's largest lines, and the rest as one. */
function largest(lines: readonly Line[]): readonly Pick<Line, "label" | "amount">[] {
  if (lines.length <= MOST_ROWS) return lines;
  const sorted = lines.toSorted((a, b) => Math.abs(Number(b.amount)) - Math.abs(Number(a.amount)));
  const rest = sorted.splice(MOST_ROWS - 1);
  const amount = sum(rest.map((line) => new Decimal(line.amount))).toFixed();
  return [...sorted, { label: tn(rest.length, "# smaller line", "# smaller lines"), amount }];
}

/** The bill as one bar, with each part on a row of its own so that it can be labelled. Credits run backwards. */
export default function PartsBar({
  lines: all,
  currency,
}: {
  lines: readonly Line[];
  currency: Currency;
}): ReactNode {
  const { defs, fill } = useFills();
  const lines = largest(all);
  const edges = lines.reduce(
    (reached, { amount }) => [...reached, (reached.at(-1) ?? 0) + Number(amount)],
    [0],
  );
  const [low, high] = [Math.min(...edges), Math.max(...edges)];
  if (high === low) return null;
  const x = (at: number): number => (100 * ((edges[at] ?? 0) - low)) / (high - low);
  return (
    <figure data-testid="chart">
      <h2 className="heading mb-2 print:text-base">{t`What it is made of`}</h2>
      <div
        role="img"
        aria-label={t`The parts of the bill. The table below gives the figures.`}
        className="space-y-1.5 text-xs print:space-y-0"
      >
        {lines.map(({ label, amount }, at) => (
          <div key={at}>
            <p className="mb-0.5 flex items-end justify-between gap-3 print:mb-0">
              <span className="min-w-0 wrap-anywhere">{label}</span>
              <strong className="font-semibold whitespace-nowrap tabular-nums">
                {formatMoney(amount, currency)}
              </strong>
            </p>
            <svg className="chart" height={14} aria-hidden>
              {at === 0 && defs}
              <rect width="100%" height={14} rx={3} fill="var(--tint)" />
              <rect
                x={percent(Math.min(x(at), x(at + 1)))}
                width={percent(Math.abs(x(at + 1) - x(at)))}
                height={14}
                rx={3}
                fill={fill(amount.startsWith("-") ? 1 : 0)}
                stroke="var(--accent)"
              />
            </svg>
          </div>
        ))}
      </div>
    </figure>
  );
}
