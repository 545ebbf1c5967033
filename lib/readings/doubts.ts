import { type Inputs, textOf } from "../inputs/field.ts";
import { ask, askMultiplied, type Reply } from "../tables/asks.ts";
import { type Column, columnFor, type Layout } from "../tables/layout.ts";
import { FIT } from "../tables/roles.ts";
import { readMeasure } from "../tables/measures.ts";
import { daysBetween } from "../values/calendar.ts";
import { sum, ZERO } from "../values/decimal.ts";
import { formatNumber, quote } from "../values/format.ts";
import { type Problem, Refusal } from "../values/refusal.ts";
import { t } from "../values/words.ts";
import { inOrder, type Interval } from "./intervals.ts";
import type { MeterEntry, MeterList } from "./readings-file.ts";

function readingsOrAmounts(water: Column): Reply[] {
  return [
    [t`They are meter readings`, { reading: water, use: undefined }],
    [t`They are amounts used`, { use: water, reading: undefined }],
  ];
}

/** Over so many steps, the water used would fall at least once. */
const STEPS_OF_A_METER = 8;

/** A few rising figures under a heading such as “Total gallons”, or under a bare unit day by day, may be either. */
function couldBeAmounts({ fit, heading }: Column, own: readonly MeterEntry[]): boolean {
  const [first, last] = [own[0], own.at(-1)];
  if (fit !== FIT.values || !first || !last || own.length > STEPS_OF_A_METER || own.length < 2) return false;
  if (last.value.gt(first.value) && last.value.minus(first.value).times(100).lte(first.value)) return false;
  const daily = daysBetween(first.day, last.day) < own.length;
  return /\b(total|volume|amount|quantity)\b/.test(heading.name) || (daily && heading.unit !== "");
}

/** Figures under “Total gallons” that fall well back and recover are each period's total, and not a running one. */
export function totalOfEachPeriod(layout: Layout, { entries }: MeterList): Column | undefined {
  const water = columnFor(layout, "reading");
  if (water?.fit !== FIT.values || !water.heading.unit || water.heading.name !== "total") return undefined;
  const values = inOrder(entries.filter(({ meter }) => meter === entries[0]?.meter)).map(
    ({ value }) => value,
  );
  const swings = values.filter((value, at) => {
    const [before, after] = [values[at - 1], values[at + 1]];
    return (
      before &&
      after &&
      value.gt(0) &&
      value.lt(before.times(0.9)) &&
      after.gt(value.times(1.1)) &&
      after.gt(before.dividedBy(2))
    );
  });
  return swings.length > 0 && swings.length * 6 >= values.length ? water : undefined;
}

/** Where a guess about the columns would change the answer, and the figures themselves speak against it. */
export function doubtGuesses(layout: Layout, { holds, entries }: MeterList, options: Inputs): void {
  const water = (columnFor(layout, "reading") ?? columnFor(layout, "use")) as Column;
  const meter = entries[0]?.meter;
  const own = inOrder(entries.filter((entry) => entry.meter === meter));
  const steps = own.slice(1).map(({ value }, at) => value.minus(own[at]?.value ?? 0));
  const falls = steps.filter((step) => step.lt(0)).length;
  const [first = ZERO, last = ZERO] = [own[0]?.value, own.at(-1)?.value];
  const doubt = (problem: Problem): never => {
    throw new Refusal(problem);
  };
  const either = readingsOrAmounts(water);
  const saidToBeMeter = textOf(options, "dials") || textOf(options, "newMeter");
  const which = t`Say whether ${quote(water.name)} holds the readings or the water used.`;
  if (
    water.fit &&
    holds === "amounts" &&
    falls === 0 &&
    last.gt(first) &&
    (steps.filter((step) => step.gt(0)).length >= 5 ||
      first.gte(last.minus(first).times(10)) ||
      (first.isZero() && steps.length > 1))
  )
    doubt(
      ask(
        "reading",
        `${t`${quote(water.name)} only ever rises, as the number on a meter does.`} ${which}`,
        ...either,
      ),
    );
  if (
    water.fit &&
    water.fit <= FIT.loose &&
    holds === "readings" &&
    falls > 1 &&
    falls * 4 >= steps.length &&
    !saidToBeMeter
  )
    doubt(
      ask(
        "use",
        `${t`${quote(water.name)} rises and falls, which the number on a meter does not.`} ${which}`,
        ...either,
      ),
    );
  if (holds === "readings" && couldBeAmounts(water, own) && !saidToBeMeter)
    doubt(ask("use", which, ...either));
  const multiplier = columnFor(layout, "multiplier");
  if (textOf(options, "multiplier")) return;
  if (holds === "amounts" && multiplier?.fit && multiplier.cells.some((cell) => cell && Number(cell) !== 1))
    doubt(askMultiplied(water, multiplier));

  const use = columnFor(layout, "use");
  if (holds === "amounts" || !use?.fit || !water.fit || textOf(options, "unit")) return;
  const ratios = own.flatMap(({ value, previous, check, multiplier: times }, at) => {
    const passed = value.minus(previous ?? own[at - 1]?.value ?? value).times(times);
    return check?.gt(0) && passed.gt(0) ? [check.dividedBy(passed).toNumber()] : [];
  });
  const [ratio = 1] = ratios;
  const [unit, usedIn] = [own[0]?.unit, use.unit || use.unitFrom?.cells.find(Boolean)];
  if (!ratios.every((other) => Math.abs(other / ratio - 1) < 0.02)) return;
  // Both may be in a unit such as 100 gallons.
  if (!multiplier && Math.abs(ratio * Number(own[0]?.multiplier) - 1) < 0.02 && !own[0]?.multiplier.eq(1))
    return;
  if (Math.abs(ratio - 1) > 0.02 && !(unit && usedIn && (usedIn !== unit || !own[0]?.multiplier.eq(1))))
    doubt(
      ask(
        "use",
        t`${quote(use.name)} is ${formatNumber(String(ratio), 2)} times what ${quote(water.name)} gives, so one has another unit or a multiplier. Say which column to go by.`,
        [t`Go by ${quote(use.name)}`, { use, reading: undefined }],
        [t`Go by ${quote(water.name)}`, { reading: water, use: undefined }],
      ),
    );
  // The two agree, so the unit of one is that of the other.
  const measure = ratios.length > 0 && !unit && usedIn ? readMeasure(usedIn) : undefined;
  if (!measure || !usedIn) return;
  water.unit = usedIn;
  for (const entry of entries)
    Object.assign(entry, { unit: measure.unit, multiplier: entry.multiplier.times(measure.times) });
}

/** Points out one step that holds most of the water, at many times the pace of the rest. */
export function doubtJump(intervals: readonly Interval[]): string[] {
  const days = ({ from, to }: Interval): number => Math.max(1, daysBetween(from, to));
  const largest = intervals.reduce(
    (most, each) => (each.water.gt(most.water) ? each : most),
    intervals[0] as Interval,
  );
  const others = intervals.filter((each) => each !== largest);
  const rest = sum(others.map(({ water }) => water));
  if (rest.isZero() || largest.water.lt(rest)) return [];
  const pace = rest.dividedBy(others.reduce((total, each) => total + days(each), 0));
  return largest.water.dividedBy(days(largest)).gt(pace.times(20))
    ? [
        t`Row ${largest.entry.row} adds ${formatNumber(largest.water)}, far faster than the rest. Check that it is no typo, and from the same meter.`,
      ]
    : [];
}
