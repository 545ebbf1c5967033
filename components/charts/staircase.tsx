import { lazy, type ReactNode } from "react";
import { formatStepPrice, type Tiers, type TierStep } from "@/lib/billing/tiers.ts";
import { type Currency, formatNumber, formatQuantity, plural, singular } from "@/lib/values/format.ts";
import { Fold } from "../ui/fold.tsx";
import { useFills } from "./fills.tsx";
import { type Label, Labels, percent } from "./labels.tsx";

const [TOP, BASE] = [56, 186];
/** Water with no price still needs to be seen. */
const LEAST_HEIGHT = 5;
const SERIES_ROW = 28;

const TierTable = lazy(() => import("./tier-table.tsx"));

/** Width is volume and height is price, so the filled area is the money. */
export function Staircase({ tiers, currency }: { tiers: Tiers; currency: Currency }): ReactNode {
  const { steps, blocks, unit, use, allocation, current, outlook } = tiers;
  const { defs, fill } = useFills();
  // Limits far beyond the customer's use would squeeze their own tiers to nothing.
  const inReach = Math.max(Number(use) * 4, Number(steps[current + 1]?.to ?? steps[current]?.to ?? 0));
  const span =
    Math.max(
      Number(use) * 1.06,
      Math.min(Number(steps.at(-1)?.from) * 1.2, inReach),
      Number(allocation ?? 0) * 1.05,
    ) || 1;
  const dearest = Math.max(...[...steps, ...blocks].map(({ rate = 0 }) => Number(rate))) || 1;
  const x = (volume: string | undefined): number => Math.min(100, (100 * Number(volume ?? span)) / span);
  const y = (rate = "0"): number => BASE - Math.max(LEAST_HEIGHT, ((BASE - TOP) * Number(rate)) / dearest);
  const box = (from: string, to: string | undefined, rate?: string) => ({
    x: percent(x(from)),
    width: percent(x(to) - x(from)),
    y: y(rate),
    height: BASE - y(rate),
  });

  const drawn = steps.filter(({ from, to }) => x(to) > x(from));
  const stepTop = y(steps[current]?.rate);
  const names = [...new Set(blocks.map(({ series }) => series))];
  const rows = names.map((name, at) => {
    const own = blocks.filter(({ series }) => series === name);
    return {
      name: own[0]?.rate ? name : `${name} (price not included)`,
      from: x(own[0]?.from),
      to: x(own.at(-1)?.to),
      top: BASE + 40 + at * SERIES_ROW,
      at,
    };
  });
  const shownRows = names.length > 1 || blocks.some(({ rate }) => !rate) ? rows : [];

  // A narrow step's label spills over its lower neighbour, where there is room.
  const falling = Number(steps.findLast(({ unpriced }) => !unpriced)?.rate) < Number(steps[0]?.rate);
  const stepLabel = ({ label, from, to, rate, unpriced }: TierStep): Label => ({
    ...(x(to) - x(from) > 16
      ? { x: (x(from) + x(to)) / 2 }
      : falling
        ? { x: x(from) + 0.5, anchor: "start" }
        : { x: x(to) - 0.5, anchor: "end" }),
    y: y(rate) - 20,
    lines: [
      label,
      Number(rate) === 0 && !unpriced ? "included" : formatStepPrice({ rate, unpriced }, tiers, currency),
    ],
  });
  const labels: Label[] = [
    { x: x(use), y: 12, lines: [`You: ${formatQuantity(use, unit, 2)}`], bold: true },
    ...(allocation
      ? [{ x: x(allocation), y: BASE + 16, lines: [formatNumber(allocation, 1), "allocation"], bold: true }]
      : []),
    ...drawn.toSorted((a, b) => Number(b === steps[current]) - Number(a === steps[current])).map(stepLabel),
    ...drawn.map(({ from }) => ({ x: x(from), y: BASE + 16, lines: [formatNumber(from, 1)], soft: true })),
    ...shownRows.map(({ name, from, top }): Label => ({
      x: from,
      y: top + 10,
      lines: [name],
      anchor: "start",
    })),
  ];

  return (
    <figure className="break-inside-avoid" data-testid="chart">
      <h2 className="heading print:text-base">
        {tiers.title ? `${tiers.title}, tier by tier` : "Tier by tier"}
      </h2>
      <p className="hint mb-3 print:mb-1">
        {unit === "$"
          ? "Width is the cost of the works and height is the percentage"
          : `Width is water in ${plural(unit)} and height is the price per ${tiers.per ? formatQuantity(tiers.per, unit) : singular(unit)}`}
        , so the filled area is{" "}
        {tiers.share ? `a whole bill at these prices, of which you pay ${tiers.share}` : "what you pay"}.
      </p>
      <svg
        className="chart"
        height={BASE + (allocation || shownRows.length > 0 ? 38 : 22) + shownRows.length * SERIES_ROW}
        role="img"
        aria-label={`Tier chart. You are in “${steps[current]?.label}”. The tables below give the figures.`}
      >
        {defs}
        {drawn.map(({ label, from, to, rate }) => (
          <rect
            key={label}
            {...box(from, to, rate)}
            fill="var(--tint)"
            stroke="var(--edge)"
            strokeOpacity={0.6}
          />
        ))}
        {blocks.map(({ series, from, to, rate }, at) => (
          <rect key={at} {...box(from, to, rate)} fill={fill(names.indexOf(series))} stroke="var(--card)" />
        ))}
        <line x1={0} x2="100%" y1={BASE} y2={BASE} stroke="var(--edge)" />
        {allocation && (
          <line
            x1={percent(x(allocation))}
            x2={percent(x(allocation))}
            y1={22}
            y2={BASE + 4}
            stroke="var(--edge)"
            strokeDasharray="3 3"
          />
        )}
        {/* The marker breaks where the current step's label stands. */}
        {[
          [18, stepTop - 34],
          [stepTop - 2, BASE],
        ].map(([y1, y2], at) => (
          <line
            key={at}
            x1={percent(x(use))}
            x2={percent(x(use))}
            y1={y1}
            y2={y2}
            stroke="var(--ink)"
            strokeWidth={1.5}
          />
        ))}
        {shownRows.map(({ from, to, top, at }) => (
          <rect
            key={at}
            x={percent(from)}
            width={percent(to - from)}
            y={top + 15}
            height={8}
            fill={fill(at)}
            stroke="var(--accent)"
          />
        ))}
        <Labels labels={labels} />
      </svg>
      <p className="my-3 print:my-1">{outlook}</p>
      <div className="border-rule border-b text-sm print:hidden">
        <Fold lazy title="All tiers as a table">
          <TierTable tiers={tiers} currency={currency} />
        </Fold>
      </div>
    </figure>
  );
}
