import type { ReactNode } from "react";
import type { Outlook } from "@/lib/planning/outlook.ts";
import { type Day, daysAfter, daysBetween, formatDayOfYear, monthsFrom } from "@/lib/values/calendar.ts";
import type { Decimal } from "@/lib/values/decimal.ts";
import { formatNumber, formatQuantity } from "@/lib/values/format.ts";
import { t } from "@/lib/values/words.ts";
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
  // A short bill has a tick for each week, and a season one for each month.
  const days =
    extent[0] < 70
      ? Array.from({ length: 10 }, (_, week) => daysAfter(start, 7 * week))
      : monthsFrom(start, 14).map((month) => `${month}-01`);
  const months = days.map((day) => ({
    at: daysBetween(start, day),
    label: formatDayOfYear(day, true),
  }));
  return (
    <LineChart
      description={t`Water used so far, against the tier limits. The table below gives the projections.`}
      extent={extent}
      ticks={months.filter((month) => month.at >= 0 && month.at <= extent[0])}
      guides={limits
        .filter(({ volume }) => volume.lte(extent[1]))
        .map(({ label, volume }) => ({
          at: volume.toNumber(),
          label: t`${label} ends: ${formatNumber(volume, 1)}`,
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
          label: name === "recent" ? t`Recent pace` : t`Average`,
          hollow: true,
          below: projections.some((other) => other.use.gt(use)),
        })),
      ]}
    />
  );
}
