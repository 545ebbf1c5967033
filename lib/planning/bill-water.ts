// The water that a meter's readings give one season or bill, and the inputs that put it in the form.
import type { Usage } from "../estimator/estimator.ts";
import { readInputs } from "../estimator/read-inputs.ts";
import type { Texts } from "../inputs/field.ts";
import type { UsePoint } from "../readings/readings.ts";
import { type Day, daysBetween, yearOf } from "../values/calendar.ts";
import { type Decimal, ZERO } from "../values/decimal.ts";
import { plainNumber } from "../values/format.ts";
import { orRefused } from "../values/refusal.ts";
import { closingDayOf, type Horizon, horizonOf, type Metered, usualHorizons } from "./horizon.ts";

export interface BillWater {
  used: Decimal;
  from: Day;
  to: Day;
  /** The season or bill has not ended. */
  soFar: boolean;
  /** It starts or ends between two readings, whose water is shared out by days. */
  apportioned: boolean;
  inputs: Texts;
}

/** The use up to a day, taking it as even between readings. */
function usedBy(points: readonly UsePoint[], day: Day): Decimal {
  const at = points.findIndex((point) => point.day >= day);
  const [before, after] = [points[at - 1], points[at] ?? points.at(-1)];
  if (!before || !after) return after?.used ?? ZERO;
  return before.used.plus(
    after.used
      .minus(before.used)
      .times(daysBetween(before.day, day))
      .dividedBy(daysBetween(before.day, after.day)),
  );
}

/** A year's readings. One taken after the last season ended opens this one, and one in early January may close it. */
function seasonReadings(all: readonly UsePoint[], start: Day, seasonEnd: string): UsePoint[] {
  const year = yearOf(start);
  const closes = (day: Day, of: number): boolean =>
    day <= closingDayOf(of) && (all[0]?.day ?? "") <= `${of}-12-31`;
  const opening = all.findLast(({ day }) => closes(day, year - 1));
  const own = all.filter(({ day }) => day > (opening?.day ?? "") && closes(day, year));
  const opens = opening && opening.day >= `${year - 1}-${seasonEnd}`;
  return opens ? [opening, ...own] : own;
}

/** A bill's readings, with a point at either end of it that falls between two. */
function billReadings(all: readonly UsePoint[], { start, end }: Horizon): UsePoint[] {
  const within = all.filter(({ day }) => day >= start && day <= end);
  const at = (day: Day): UsePoint => ({ day, used: usedBy(all, day) });
  const opens = all.some(({ day }) => day < start) && within[0]?.day !== start;
  const closes = all.some(({ day }) => day > end) && within.at(-1)?.day !== end;
  return [...(opens ? [at(start)] : []), ...within, ...(closes ? [at(end)] : [])];
}

/** The readings of one season or bill, counted from its start. */
export function pointsIn(
  { usage, readings }: Metered,
  horizon: Horizon & { usedBefore: Decimal },
): UsePoint[] {
  const points = usage.season
    ? seasonReadings(readings, horizon.start, usage.season.end)
    : billReadings(readings, horizon);
  const base = points[0]?.used ?? ZERO;
  return points.map(({ day, used }) => ({ day, used: used.minus(base).plus(horizon.usedBefore) }));
}

/** The form's volume inputs for such points, split by billing period where the utility has them. */
export function billInputs(
  { inputs, season }: Usage,
  points: readonly UsePoint[],
  { start }: Horizon,
): Texts {
  const used = points.at(-1)?.used ?? ZERO;
  if (!season?.periods) return { [inputs[0]]: plainNumber(used) };
  let reached = ZERO;
  const periods = season.periods.map(({ input, last }) => {
    // Rounding the running total, not each period, keeps their sum equal to the use.
    const upTo = (last ? usedBy(points, `${yearOf(start)}-${last}`) : used).toDecimalPlaces(8);
    const volume = upTo.minus(reached);
    reached = upTo;
    return [input, volume.isZero() ? "" : plainNumber(volume)] as const;
  });
  return { [inputs[0]]: used.isZero() ? "0" : "", ...Object.fromEntries(periods) };
}

/** A form that has a bill's dates or length takes those of the bill that its water is from. */
export function periodInputs({ estimator, usage, inputs }: Metered, { start, end }: Horizon): Texts {
  const { from, to, days } = readInputs(estimator, inputs).values;
  if (usage.season || (from === start && to === end)) return {};
  if (typeof from === "string" || typeof to === "string") return { from: start, to: end, days: "" };
  return days ? { days: String(daysBetween(start, end)) } : {};
}

function waterIn(metered: Metered, options: Texts, usual: Horizon): BillWater[] {
  const horizon = orRefused(() => horizonOf(metered, options, usual));
  if ("ok" in horizon) return [];
  const points = pointsIn(metered, horizon);
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last || first.day === last.day) return [];
  const wasRead = (point: UsePoint): boolean => metered.readings.some(({ day }) => day === point.day);
  return [
    {
      used: last.used,
      from: horizon.usedBefore.isZero() || first.day < horizon.start ? first.day : horizon.start,
      to: last.day,
      soFar: last.day < horizon.end && last.day === metered.readings.at(-1)?.day,
      apportioned: !wasRead(first) || !wasRead(last),
      inputs: { ...periodInputs(metered, horizon), ...billInputs(metered.usage, points, horizon) },
    },
  ];
}

/** What the readings can put in the form, the likeliest to be wanted first: the latest period, and the one before it. */
export function watersFor(metered: Metered, options: Texts): BillWater[] {
  const waters = usualHorizons(metered, options)
    .slice(-2)
    .flatMap((horizon) => waterIn(metered, options, horizon));
  // A bill's form stands for a whole bill, and a season's for the water so far.
  const wholeFirst = !metered.usage.season && waters.at(-1)?.soFar;
  return wholeFirst ? waters : waters.reverse();
}
