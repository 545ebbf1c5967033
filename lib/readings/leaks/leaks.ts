import { formatDay } from "../../values/calendar.ts";
import { Decimal } from "../../values/decimal.ts";
import { formatQuantity } from "../../values/format.ts";
import { findUnit, US_GALLON } from "../../values/units.ts";
import { t } from "../../values/words.ts";
import type { MeteredUse, ReadReadings } from "../readings.ts";
import { flowsIn, type Meter, pulseOf } from "./flows.ts";
import { HOUR, type Hours, hoursOfEachMeter, mean, quantile } from "./hours.ts";

export interface Leak {
  kind: "leak" | "burst";
  /** `YYYY-MM-DDTHH:MM:SS`, on the meter's clock. */
  from: string;
  to: string;
  perHour: string;
  /** It ran up to the end of the readings. */
  ongoing: boolean;
  /** All that it lost. */
  lost: string;
  /** Where the readings name one. */
  meter?: string;
}

/** `leaks` is null where the readings cannot tell. */
export interface LeakSearch {
  leaks: Leak[] | null;
  /** Says why they cannot, or that none shows. */
  notice?: string;
}

/** In US gallons. A meter with larger steps pauses for a day over a running toilet. */
const LARGEST_PULSE = 30;
/** A home's hour in US gallons, which gives a scale to readings that have no unit. */
const USUAL_HOUR = 10;

function meterOf({ water }: Hours, unitName: string): Meter {
  const unit = findUnit(unitName, US_GALLON);
  const size = typeof unit === "object" ? Number(unit.size) : undefined;
  const days = Array.from({ length: Math.ceil(water.length / 24) }, (_, day) =>
    mean(water.slice(24 * day, 24 * day + 24).filter(Number.isFinite)),
  );
  const usual =
    quantile(
      days.filter((each) => each > 0),
      0.25,
    ) / USUAL_HOUR;
  return { water, gallon: size ? Number(US_GALLON.size) / size : usual || 1, pulse: pulseOf(water) };
}

function leaksIn(hours: Hours, meter: Meter): Leak[] {
  const timeOf = (hour: number): string => new Date(hours.start + hour * HOUR).toISOString().slice(0, 19);
  const figure = (value: number): string => new Decimal(value).toSignificantDigits(3).toFixed();
  return flowsIn(meter).map(({ kind, from, to, perHour }) => {
    // It has stopped only once the meter has missed its pulses, which for a slow one takes days to show.
    const after = meter.water
      .slice(to)
      .filter((each) => Number.isFinite(each) && (kind === "burst" || each < 20 * perHour));
    const pause = Math.ceil(meter.pulse / perHour);
    const patience = pause > 5 ? 96 : 1 + pause;
    const ongoing = after.length <= (kind === "burst" ? 0 : patience);
    const end = ongoing ? meter.water.length : to;
    return {
      kind,
      from: timeOf(from),
      to: timeOf(end),
      perHour: figure(perHour),
      ongoing,
      lost: figure(perHour * (end - from)),
      meter: hours.meter || undefined,
    };
  });
}

function limitOf(meter: Meter | undefined): string | undefined {
  if (!meter)
    return t`These readings are too far apart to show a leak. That takes one every hour, or the two-reading test.`;
  if (meter.water.filter(Number.isFinite).length < 28)
    return t`These readings cover too little time to show a leak. That takes at least two days.`;
  const steps = meter.water.filter((each) => each > 0 && each < 1.3 * meter.pulse).length;
  return meter.pulse > LARGEST_PULSE * meter.gallon &&
    steps * 2 > meter.water.filter((each) => each > 0).length
    ? t`The meter counts in steps that are too large to show a small leak. Try the two-reading test with its smallest dial.`
    : undefined;
}

export function searchForLeaks({ intervals, unit, list }: MeteredUse & ReadReadings): LeakSearch {
  const searched = hoursOfEachMeter(intervals, list?.holds === "amounts").map((hours) => {
    const meter = hours && meterOf(hours, unit ?? intervals[0]?.entry.unit ?? "");
    const hidden = meter && meter.pulse > 2 * meter.gallon ? meter.pulse / 4 : 0;
    return { leaks: hours && meter ? leaksIn(hours, meter) : [], limit: limitOf(meter), hidden };
  });
  const leaks = searched.flatMap((each) => each.leaks).sort((a, b) => a.from.localeCompare(b.from));
  const limit = searched.find((each) => each.limit && each.leaks.length === 0)?.limit;
  if (leaks.length > 0) return { leaks, notice: limit };
  if (limit) return { leaks: null, notice: limit };
  const hidden = new Decimal(Math.max(...searched.map((each) => each.hidden))).toSignificantDigits(1);
  const none = t`No leak shows in these readings.`;
  return {
    leaks,
    notice: hidden.isZero()
      ? none
      : `${none} ${t`On this meter, one of under ${formatQuantity(hidden, unit ?? "", 6).trim()} an hour may not show.`}`,
  };
}

export function describeLeak(
  { kind, from, to, perHour, ongoing, lost, meter }: Leak,
  unit: string,
): string[] {
  const [rate, whole] = [perHour, lost].map((water) => formatQuantity(water, unit, 6).trim()) as [
    string,
    string,
  ];
  const [start, end] = [from, to].map((time) => `${formatDay(time.slice(0, 10))}, ${time.slice(11, 16)}`) as [
    string,
    string,
  ];
  const began =
    kind === "leak"
      ? t`A leak of ${rate} an hour began by about ${start}.`
      : t`A heavy flow of ${rate} an hour began at about ${start}.`;
  const ended = ongoing
    ? t`It was still running when the readings end, on ${end}.`
    : t`It stopped at about ${end}.`;
  return [
    meter ? `${meter}: ${began}` : began,
    `${ended} ${t`It took about ${whole} in all.`}`,
    ...(kind === "burst" ? [t`Unless you were filling a pool or watering, that is a burst.`] : []),
  ];
}
