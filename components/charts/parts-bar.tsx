import type { ReactNode } from "react";
import type { Line } from "@/lib/billing/charge.ts";
import { Decimal, sum } from "@/lib/values/decimal.ts";
import { type Currency, formatMoney, plainMoney } from "@/lib/values/format.ts";
import { t, tn } from "@/lib/values/words.ts";
import { useFills } from "./fills.tsx";
import { type Label, Labels, percent } from "./labels.tsx";

const ROW = 40;
const MOST_ROWS = 6;

/** A long bill's largest lines, and the rest as one. */
function largest(lines: readonly Line[]): readonly Pick<Line, "label" | "amount">[] {
  if (lines.length <= MOST_ROWS) return lines;
  const sorted = lines.toSorted((a, b) => Math.abs(Number(b.amount)) - Math.abs(Number(a.amount)));
  const rest = sorted.splice(MOST_ROWS - 1);
  const amount = plainMoney(sum(rest.map((line) => new Decimal(line.amount))));
  return [...sorted, { label: tn(rest.length, "# smaller line", "# smaller lines"), amount }];
}

/** The bill as one bar, with each part on a row of its own so that it can be labelled. Credits run backwards. */
export function PartsBar({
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
  const cut = (label: string, most: number): string =>
    label.length > most ? `${label.slice(0, most - 1)}…` : label;
  return (
    <figure data-testid="chart">
      <h2 className="heading mb-2 print:text-base">{t`What it is made of`}</h2>
      <svg
        className="chart"
        height={lines.length * ROW}
        role="img"
        aria-label={t`The parts of the bill. The table below gives the figures.`}
      >
        {defs}
        {lines.map(({ amount }, at) => (
          <g key={at}>
            <rect y={at * ROW + 19} width="100%" height={14} rx={3} fill="var(--tint)" />
            <rect
              y={at * ROW + 19}
              x={percent(Math.min(x(at), x(at + 1)))}
              width={percent(Math.abs(x(at + 1) - x(at)))}
              height={14}
              rx={3}
              fill={fill(amount.startsWith("-") ? 1 : 0)}
              stroke="var(--accent)"
            />
          </g>
        ))}
        <Labels
          labels={lines.flatMap(({ label, amount }, at) => [
            { x: 100, y: at * ROW + 12, lines: [formatMoney(amount, currency)], anchor: "end", bold: true },
            // The longest form of the name that fits is the one drawn.
            ...[56, 26, 18].map((most): Label => ({
              x: 0,
              y: at * ROW + 12,
              lines: [cut(label, most)],
              anchor: "start",
            })),
          ])}
        />
      </svg>
    </figure>
  );
}
