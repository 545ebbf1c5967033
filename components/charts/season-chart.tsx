import type { ReactNode } from "react";
import type { Outlook } from "@/lib/planning/outlook.ts";
import { type Day, daysBetween, MONTH_NAMES, monthsOf, yearOf } from "@/lib/values/calendar.ts";
import type { Decimal } from "@/lib/values/decimal.ts";
import { formatNumber, formatQuantity } from "@/lib/values/format.ts";
import { LineChart, type Point } from "./line-chart.tsx";

/** Use so far against the limits, then the range between the two projections. */
export function SeasonChart({ outlook, unit }: { outlook: Outlook; unit: string }): ReactNode {
  const { points, last, end, limits, next, projections } = outlook;
  const start = points[0]?.day ?? last.day;
  const at = (day: Day, used: Decimal): Point => [daysBetween(start, day), used.toNumber()];
  const now = at(last.day, last.used);
  const ends = projections.map(({ use }) => at(end, use));
  const extent: Point = [
    Math.max(now[0], daysBetween(start, end)),
    1.06 * Math.max(now[1], next?.volume.toNumber() ?? 0, ...ends.map(([, used]) => used)),
  ];
  const months = monthsOf(yearOf(start)).map((month, index) => ({
    at: daysBetween(start, `${month}-01`),
    label: `1 ${MONTH_NAMES[index]?.slice(0, 3)}`,
  }));
  return (
    <LineChart
      description="Water used through the season, against the tier limits. The table below gives the projections."
      extent={extent}
      ticks={months.filter((month) => month.at >= 0 && month.at <= extent[0])}
      guides={limits
        .filter(({ volume }) => volume.lte(extent[1]))
        .map(({ label, volume }) => ({
          at: volume.toNumber(),
          label: `${label} ends: ${formatNumber(volume, 1)}`,
          strong: true,
        }))}
      area={ends.length > 0 ? [now, ...ends] : undefined}
      lines={[
        { points: points.map(({ day, used }) => at(day, used)) },
        ...ends.map((point, index) => ({ points: [now, point], dashes: index === 0 ? "7 4" : "2 4" })),
      ]}
      dots={[
        { at: now, label: formatQuantity(last.used, unit, 1), below: true },
        ...projections.map(({ name, use }) => ({
          at: at(end, use),
          label: name === "recent" ? "Recent pace" : "Average",
          hollow: true,
          below: projections.some((other) => other.use.gt(use)),
        })),
      ]}
    />
  );
}
