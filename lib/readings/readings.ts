import { type Field, type Inputs, readSettings, type Values } from "../inputs/field.ts";
import { conventionFields } from "../tables/convention-fields.ts";
import { requireTextSize } from "../tables/file-text.ts";
import { refuseRow } from "../tables/table.ts";
import { type Day, daysBetween, formatDay } from "../values/calendar.ts";
import { type Decimal, ONE, ZERO } from "../values/decimal.ts";
import { formatNumber, plural, quote } from "../values/format.ts";
import { orRefused, refuse, type Refused } from "../values/refusal.ts";
import { convert, CUBIC_METRE, findUnit, type Unit } from "../values/units.ts";
import { acrossRollover, meterFields } from "./meter.ts";
import { parseReadings, type Reading } from "./readings-file.ts";

export const MAX_READINGS_MEGABYTES = 5;

const unitField: Field<string> = {
  label: "The meter counts in",
  control: "choice",
  fallback: "",
  read: (value) => ({ value }),
  show: String,
};

const rowsField: Field<number[]> = {
  label: "Rows that start a new meter",
  control: "number",
  fallback: [],
  read: (text) =>
    /^\d+([\s,]+\d+)*$/.test(text)
      ? { value: text.split(/[\s,]+/).map(Number) }
      : { error: "Enter row numbers, such as 3 or 3, 8." },
  show: (rows) => rows.join(", "),
};

export const readingsFields = { unit: unitField, ...meterFields, newMeter: rowsField, ...conventionFields };

/** The water used from the first reading up to a day on which the meter was read. */
export interface UsePoint {
  day: Day;
  used: Decimal;
}

export interface MeteredUse {
  ok: true;
  used: Decimal;
  from: Day;
  to: Day;
  /** Absent when neither the file nor the options name one. */
  unit?: string;
  points: UsePoint[];
  notices: string[];
}

interface Interval {
  from: Day;
  to: Day;
  water: Decimal;
}

function byDay(readings: readonly Reading[]): Reading[] {
  const [first, last] = [readings[0], readings.at(-1)];
  // Within a day, rows keep the direction that the file runs in.
  const direction = first && last && first.day > last.day ? -1 : 1;
  return readings.toSorted((a, b) =>
    a.day === b.day ? (a.row - b.row) * direction : a.day < b.day ? -1 : 1,
  );
}

function intervalsOf(
  readings: readonly Reading[],
  { dials, newMeter }: Values<typeof readingsFields>,
  notices: Set<string>,
): Interval[] {
  const latest = new Map<string, Reading>();
  const intervals: Interval[] = [];
  let previous: Reading | undefined;
  for (const reading of readings) {
    const { row, day, value, meter } = reading;
    const before = latest.get(meter);
    latest.set(meter, reading);
    if (!before && previous && previous.day < day)
      notices.add(
        `Row ${row} is a new meter's first reading, so water that it measured before ${formatDay(day)} is not counted.`,
      );
    previous = reading;
    if (!before) continue;

    let water = value.minus(before.value);
    if (newMeter.includes(row)) {
      water = before.day === day ? ZERO : value;
      if (before.day < day)
        notices.add(
          `Row ${row} is taken as a new meter that started at 0. Water through the old one after ${formatDay(before.day)} is not counted.`,
        );
    } else if (before.day === day && !water.isZero()) {
      const rows = [before.row, row].sort((a, b) => a - b).join(" and ");
      refuse(
        "newMeter",
        `Rows ${rows} disagree: they give different readings for ${formatDay(day)}. Remove or correct one, or mark row ${row} as a new meter.`,
        row,
      );
    } else if (water.lt(0)) {
      const fall = `${formatNumber(value)} is lower than the ${formatNumber(before.value)} before it, in row ${before.row}`;
      if (!dials)
        refuse(
          "dials",
          `Row ${row}: ${fall}. If it is a typo, correct it. Otherwise mark the row as a new meter, or give the number of dials for a rollover.`,
          row,
        );
      water = acrossRollover(before.value, value, dials);
      notices.add(`Row ${row} is taken as a rollover, which adds ${formatNumber(water)} on the meter.`);
    }
    if (before.day < day) intervals.push({ from: before.day, to: day, water });
  }
  return intervals;
}

/** Adds the intervals up by day. Where two meters' intervals overlap, each is spread evenly over its days. */
function accumulate(intervals: readonly Interval[], scale: (water: Decimal) => Decimal): UsePoint[] {
  const days = [...new Set(intervals.flatMap(({ from, to }) => [from, to]))].sort();
  const starting = intervals.toSorted((a, b) => (a.from < b.from ? 1 : -1));
  let open: Interval[] = [];
  let closed = ZERO;
  return days.map((day) => {
    for (const { to, water } of open) if (to === day) closed = closed.plus(water);
    open = open.filter(({ to }) => to > day);
    const used = open.reduce(
      (total, { from, to, water }) =>
        total.plus(water.times(daysBetween(from, day)).dividedBy(daysBetween(from, to))),
      closed,
    );
    while (starting.at(-1)?.from === day) open.push(...starting.splice(-1));
    return { day, used: scale(used) };
  });
}

function meterUnit(text: string, chosen: boolean, target: Unit | undefined): Unit | undefined {
  const unit = text ? findUnit(text, target ?? CUBIC_METRE) : target;
  if (typeof unit === "object" && unit.measure === "volume") return unit;
  if (!text || (!target && !chosen)) return undefined;
  const doubt = unit === "either-gallon" ? "could be US or imperial gallons" : "is not a unit of volume";
  refuse(
    "unit",
    `${quote(text)} ${doubt}. Say what the meter counts in, such as m³, litres, US gal or imp gal.`,
  );
}

const MAX_METERS = 20;

/**
 * The water used over a list of dated readings, in any order. `options` are the names in `readingsFields`.
 * The result is in `target` where one is given, and otherwise in the meter's own unit.
 */
export function readReadings(text: string, options: Inputs = {}, target?: Unit): MeteredUse | Refused {
  return orRefused(() => {
    requireTextSize(text, MAX_READINGS_MEGABYTES);
    const settings = readSettings(readingsFields, options);
    const file = parseReadings(text, settings);
    const meters = new Set<string>();
    for (const { meter, row } of file.readings) {
      if (meters.add(meter).size > MAX_METERS)
        refuseRow(
          row,
          `There are more than ${MAX_METERS} meters, which is the limit. Keep one property's meters in a list.`,
        );
    }
    const stray = settings.newMeter.find((row) => !file.readings.some((reading) => reading.row === row));
    if (stray !== undefined)
      refuse("newMeter", `Row ${stray} holds no reading. Give the row of the new meter's first reading.`);

    const unit = meterUnit(settings.unit || file.unit, Boolean(settings.unit), target);
    const scale = (water: Decimal): Decimal => {
      const counted = settings.multiplier.eq(ONE) ? water : water.times(settings.multiplier);
      return unit && target ? convert(counted, unit, target) : counted;
    };
    const notices = new Set(file.notices);
    if (file.unit && !unit)
      notices.add(
        `The heading says ${quote(file.unit)}, which was not applied. Give a unit or multiplier if it needs one.`,
      );
    const points = accumulate(intervalsOf(byDay(file.readings), settings, notices), scale);
    const [first, last] = [points[0], points.at(-1)];
    if (!first || !last)
      refuse("file", "Two readings of one meter, on different days, are needed. Add another.");
    const shown = target ?? unit;
    return {
      ok: true,
      used: last.used,
      from: first.day,
      to: last.day,
      unit: shown && plural(shown.name),
      points,
      notices: [...notices].slice(0, 20),
    };
  });
}
