import type { Estimator, Season, Usage } from "../estimator/estimator.ts";
import { dateField } from "../inputs/date-fields.ts";
import { type Inputs, readSettings, type Texts } from "../inputs/field.ts";
import { quantityField } from "../inputs/number-fields.ts";
import type { UsePoint } from "../readings/readings.ts";
import { type Day, daysAfter, daysBetween, formatDay, yearOf } from "../values/calendar.ts";
import { Decimal, settle, ZERO } from "../values/decimal.ts";
import { plainNumber } from "../values/format.ts";
import { orRefused, refuse, type Refused } from "../values/refusal.ts";
import { figureOf, priceOrRefuse } from "./usage.ts";

export type SeasonalUsage = Usage & { season: Season };

export interface Limit {
  /** The tier that ends here. */
  label: string;
  volume: Decimal;
}

export interface Projection {
  name: "recent" | "average";
  /** The first day of the stretch that sets the pace. */
  since: Day;
  perDay: Decimal;
  use: Decimal;
  fee: Decimal;
  total: Decimal;
  /** The first day on which use is above the next limit, if that falls within the season. */
  crossing?: Day;
}

export interface Outlook {
  ok: true;
  /** The latest calendar year's readings. */
  points: UsePoint[];
  last: UsePoint;
  end: Day;
  limits: Limit[];
  /** The latest limit already passed, and about when. */
  passed?: Limit & { day?: Day };
  next?: Limit;
  /** The most that can be used each day without passing `next`. */
  dailyAllowance?: Decimal;
  feeLabel: string;
  feeSoFar: Decimal;
  /** Empty once the season is over. */
  projections: Projection[];
}

export function outlookFields({ unit, season }: SeasonalUsage, readings: readonly UsePoint[]) {
  return {
    seasonEnd: dateField({
      label: "Last day of the season",
      hint: season.endNote,
      placeholder: formatDay(`${yearOf(readings.at(-1)?.day ?? "")}-${season.end}`),
    }),
    usedBefore: quantityField({
      label: "Water used before the first reading",
      hint: "Only if you began reading part-way through the season.",
      unit,
      max: 1_000_000_000,
    }),
  };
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

/** How many days until use is above the limit, going on from `start` at the pace between `from` and `to`. */
function daysToPass(limit: Decimal, start: UsePoint, from: UsePoint, to: UsePoint): number {
  const water = to.used.minus(from.used);
  if (water.isZero()) return Infinity;
  return (
    settle(limit.minus(start.used).times(daysBetween(from.day, to.day)).dividedBy(water))
      .floor()
      .toNumber() + 1
  );
}

/** The latest calendar year's readings, counted from the first of them. */
function seasonPoints(all: readonly UsePoint[], usedBefore: Decimal): UsePoint[] {
  const year = yearOf(all.at(-1)?.day ?? "");
  const points = all.filter(({ day }) => yearOf(day) === year);
  const start = points[0]?.used ?? ZERO;
  return points.map(({ day, used }) => ({ day, used: used.minus(start).plus(usedBefore) }));
}

/** The form's volume inputs for a season's readings, split by billing period where the utility has them. */
export function billInputs({ inputs, season }: SeasonalUsage, points: readonly UsePoint[]): Texts {
  const { day, used } = points.at(-1) ?? { day: "", used: ZERO };
  if (!season.periods) return { [inputs[0]]: plainNumber(used) };
  let reached = ZERO;
  const periods = season.periods.map(({ input, last }) => {
    // Rounding the running total, not each period, keeps their sum equal to the use.
    const upTo = (last ? usedBy(points, `${yearOf(day)}-${last}`) : used).toDecimalPlaces(8);
    const volume = upTo.minus(reached);
    reached = upTo;
    return [input, volume.isZero() ? "" : plainNumber(volume)] as const;
  });
  return { [inputs[0]]: "", ...Object.fromEntries(periods) };
}

/** Projects a season's readings to its end, at the pace of the last two readings and at the average of all. */
export function seasonOutlook(
  estimator: Estimator,
  usage: SeasonalUsage,
  inputs: Texts,
  readings: readonly UsePoint[],
  options: Inputs = {},
): Outlook | Refused {
  return orRefused(() => {
    const { seasonEnd, usedBefore } = readSettings(outlookFields(usage, readings), options);
    const points = seasonPoints(readings, usedBefore);
    const [first, recent, last] = [points[0], points.at(-2), points.at(-1)];
    if (!first || !recent || !last)
      refuse(
        "file",
        "An outlook needs two readings in the same year. Add one from the start of this season.",
      );
    const year = yearOf(last.day);
    const end = seasonEnd ?? `${year}-${usage.season.end}`;
    if (yearOf(end) !== year || (seasonEnd && end < last.day)) {
      refuse(
        "seasonEnd",
        `Enter a date from your last reading, ${formatDay(last.day)}, to the end of ${year}.`,
      );
    }

    const price = (curve: readonly UsePoint[]) =>
      priceOrRefuse(estimator, { ...inputs, ...billInputs(usage, curve) });
    const soFar = price(points);
    const limits = (soFar.tiers?.steps ?? []).flatMap(({ label, to }) =>
      to ? [{ label, volume: new Decimal(to) }] : [],
    );
    const next = limits.find(({ volume }) => volume.gte(last.used));
    const passed = limits.findLast(({ volume }) => volume.lt(last.used));
    const overAt = passed ? points.findIndex(({ used }) => used.gt(passed.volume)) : -1;
    const [under, over] = [points[overAt - 1], points[overAt]];
    const daysLeft = daysBetween(last.day, end);

    const project = (name: Projection["name"], from: UsePoint): Projection => {
      const [water, days] = [last.used.minus(from.used), daysBetween(from.day, last.day)];
      const use = last.used.plus(water.times(daysLeft).dividedBy(days));
      const estimate = price([...points, { day: end, used: use }]);
      const toCross = next ? daysToPass(next.volume, last, from, last) : Infinity;
      return {
        name,
        since: from.day,
        perDay: water.dividedBy(days),
        use,
        fee: figureOf(estimate, usage.season.fee),
        total: new Decimal(estimate.total),
        crossing: toCross <= daysLeft ? daysAfter(last.day, toCross) : undefined,
      };
    };
    return {
      ok: true,
      points,
      last,
      end,
      limits,
      next,
      passed: passed && {
        ...passed,
        day: under && over && daysAfter(under.day, daysToPass(passed.volume, under, under, over)),
      },
      dailyAllowance:
        next && daysLeft > 0
          ? next.volume.minus(last.used).dividedBy(daysLeft).toSignificantDigits(3, Decimal.ROUND_DOWN)
          : undefined,
      feeLabel: soFar.figures.find(({ name }) => name === usage.season.fee)?.label ?? "Fee",
      feeSoFar: figureOf(soFar, usage.season.fee),
      projections: daysLeft > 0 ? [project("recent", recent), project("average", first)] : [],
    };
  });
}
