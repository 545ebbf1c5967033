import type { Tiers } from "../billing/tiers.ts";
import type { Estimate } from "../estimator/estimate.ts";
import type { Estimator, Usage } from "../estimator/estimator.ts";
import { runEstimator } from "../estimator/run-estimator.ts";
import type { Inputs, Texts } from "../inputs/field.ts";
import type { UsePoint } from "../readings/readings.ts";
import { type Day, daysAfter, daysBetween, yearOf } from "../values/calendar.ts";
import { Decimal, settle, ZERO } from "../values/decimal.ts";
import { plainNumber } from "../values/format.ts";
import { orRefused, refuse, type Refused } from "../values/refusal.ts";
import { t } from "../values/words.ts";
import { horizonOf } from "./horizon.ts";
import { figureOf, priceOrRefuse } from "./usage.ts";

/** Beyond any minimum volume, and within what every form takes. */
const FAR = new Decimal(100_000);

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
  /** The readings within the season or the bill. */
  points: UsePoint[];
  last: UsePoint;
  kind: "season" | "bill";
  start: Day;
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

/** The readings from a day on, counted from that day. */
function pointsFrom(all: readonly UsePoint[], start: Day, usedBefore: Decimal, between: boolean): UsePoint[] {
  const later = all.filter(({ day }) => day >= start);
  const opening = between && later.length < all.length && later[0]?.day !== start;
  const points = opening ? [{ day: start, used: usedBy(all, start) }, ...later] : later;
  const base = points[0]?.used ?? ZERO;
  return points.map(({ day, used }) => ({ day, used: used.minus(base).plus(usedBefore) }));
}

/** The tiers' limits in terms of the metered water, where that fills them one for one. */
function limitsOf(tiersAt: (use: Decimal) => Tiers | undefined): Limit[] {
  const [tiers, more] = [FAR, FAR.times(2)].map(tiersAt);
  if (!tiers || !more || !FAR.plus(tiers.use).eq(more.use)) return [];
  // Other water, such as recycled, may fill the lowest tiers first.
  const filled = new Decimal(tiers.use).minus(FAR);
  return tiers.steps.flatMap(({ label, to }) =>
    to && filled.lte(to) ? [{ label, volume: new Decimal(to).minus(filled) }] : [],
  );
}

/** The form's volume inputs for a season's readings, split by billing period where the utility has them. */
export function billInputs({ inputs, season }: Usage, points: readonly UsePoint[]): Texts {
  const { day, used } = points.at(-1) ?? { day: "", used: ZERO };
  if (!season?.periods) return { [inputs[0]]: plainNumber(used) };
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

/** Projects readings to the end of their season or bill, at the pace of the last two readings and at the average of all. */
export function seasonOutlook(
  estimator: Estimator,
  usage: Usage,
  inputs: Texts,
  readings: readonly UsePoint[],
  options: Inputs = {},
): Outlook | Refused {
  return orRefused(() => {
    const { start, end, usedBefore } = horizonOf(estimator, usage, inputs, readings, options);
    const { season } = usage;
    const points = pointsFrom(readings, start, usedBefore, !season);
    const [first, last] = [points[0], points.at(-1)];
    const recent = points.findLast(({ day }) => day < (last?.day ?? ""));
    if (!first || !recent || !last)
      refuse(
        "file",
        season
          ? t`An outlook needs readings on two days of the same year. Add one from the start of this season.`
          : t`An outlook needs readings on two days of the same bill. Add one from the start of this bill.`,
      );
    const price = (curve: readonly UsePoint[]) =>
      priceOrRefuse(estimator, { ...inputs, ...billInputs(usage, curve) });
    const feeOf = (estimate: Estimate): Decimal =>
      season ? figureOf(estimate, season.fee) : new Decimal(estimate.total);
    const soFar = price(points);
    const limits = limitsOf((use) => {
      const result = runEstimator(estimator, {
        ...inputs,
        ...billInputs(usage, [{ day: last.day, used: use }]),
      });
      return result.ok ? result.estimate.tiers : undefined;
    });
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
        fee: feeOf(estimate),
        total: new Decimal(estimate.total),
        crossing: toCross <= daysLeft ? daysAfter(last.day, toCross) : undefined,
      };
    };
    return {
      ok: true,
      points,
      last,
      kind: season ? "season" : "bill",
      start,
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
      feeLabel:
        soFar.figures.find(({ name }) => name === season?.fee)?.label ??
        (soFar.complete ? t`Bill` : t`Partial total`),
      feeSoFar: feeOf(soFar),
      projections: daysLeft > 0 ? [project("recent", recent), project("average", first)] : [],
    };
  });
}
