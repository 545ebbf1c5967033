import type { Tiers } from "../billing/tiers.ts";
import type { Estimate } from "../estimator/estimate.ts";
import { runEstimator } from "../estimator/run-estimator.ts";
import type { Texts } from "../inputs/field.ts";
import type { UsePoint } from "../readings/readings.ts";
import { type Day, daysAfter, daysBetween } from "../values/calendar.ts";
import { Decimal, settle } from "../values/decimal.ts";
import { orRefused, refuse, type Refused } from "../values/refusal.ts";
import { t } from "../values/words.ts";
import { billInputs, periodInputs, pointsIn } from "./bill-water.ts";
import { horizonOf, type Metered } from "./horizon.ts";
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

/** Projects readings to the end of their season or bill, at the pace of the last two readings and at the average of all. */
export function seasonOutlook(metered: Metered, options: Texts = {}): Outlook | Refused {
  return orRefused(() => {
    const { estimator, usage } = metered;
    const { season } = usage;
    const horizon = horizonOf(metered, options);
    const { start, end } = horizon;
    const inputs = { ...metered.inputs, ...periodInputs(metered, horizon) };
    const points = pointsIn(metered, horizon);
    const last = points.at(-1);
    // The winter before a season sets no pace, though it will do for a season that is over.
    const paced = last && last.day < end ? points.filter(({ day }) => day >= start) : points;
    const [first] = paced;
    const recent = paced.findLast(({ day }) => day < (last?.day ?? ""));
    if (!first || !recent || !last)
      refuse(
        "file",
        season
          ? t`An outlook needs readings on two days of the same year. Add one from the start of this season.`
          : t`An outlook needs readings on two days of the same bill. Add one from the start of this bill.`,
      );
    const price = (curve: readonly UsePoint[]) =>
      priceOrRefuse(estimator, { ...inputs, ...billInputs(usage, curve, horizon) });
    const feeOf = (estimate: Estimate): Decimal =>
      season ? figureOf(estimate, season.fee) : new Decimal(estimate.total);
    const soFar = price(points);
    const limits = limitsOf((use) => {
      const result = runEstimator(estimator, {
        ...inputs,
        ...billInputs(usage, [{ day: last.day, used: use }], horizon),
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
