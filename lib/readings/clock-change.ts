import { type Day, weekdayOf } from "../values/calendar.ts";
import type { MeterEntry } from "./readings-file.ts";

const SUNDAY = 0;

/** Clocks go back on October's last Sunday in Europe, November's first in North America and April's first in Australasia. */
function clocksMayGoBack(day: Day): boolean {
  return /-(10-(2[5-9]|3[01])|(11|04)-0[1-7])$/.test(day) && weekdayOf(day) === SUNDAY;
}

function minutesOf(time = ""): number {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3, 5));
}

/** One day's entries as they happened: by their offsets if they have them, and otherwise as the file runs. */
function asTheyHappened(entries: readonly MeterEntry[], newestFirst: boolean): MeterEntry[] {
  if (!entries.every(({ offset }) => offset)) return newestFirst ? entries.toReversed() : [...entries];
  const instant = ({ day, time, offset }: MeterEntry): number => Date.parse(`${day}T${time}${offset}`);
  return entries.toSorted((a, b) => instant(a) - instant(b));
}

function markDay(entries: readonly MeterEntry[]): void {
  const again: MeterEntry[] = [];
  let latest: MeterEntry | undefined;
  let turn = "";
  for (const entry of entries) {
    if (!latest || (entry.time ?? "") > (latest.time ?? "")) latest = entry;
    else if (!entry.offset || entry.offset !== latest.offset) {
      again.push(entry);
      turn = latest.time ?? "";
    }
  }
  // Repeats outside one hour of the night are downloads that overlap.
  const inTheHour = ({ time = "" }: MeterEntry): boolean =>
    time >= "01:00:00" && minutesOf(turn) - minutesOf(time) < 60;
  if (turn <= "03:00:00" && again.every(inTheHour)) for (const entry of again) entry.after = turn;
}

/** Marks the second pass through the hour that repeats when the clocks go back, which sorts after the first. */
export function markRepeatedHours(entries: readonly MeterEntry[]): void {
  const days = new Map<string, MeterEntry[]>();
  for (const entry of entries) {
    if (!entry.time || !(entry.offset || clocksMayGoBack(entry.day))) continue;
    const key = `${entry.day} ${entry.meter}`;
    if (!days.has(key)) days.set(key, []);
    days.get(key)?.push(entry);
  }
  const stamp = (entry?: MeterEntry): string => `${entry?.day} ${entry?.time}`;
  const newestFirst = stamp(entries[0]) > stamp(entries.at(-1));
  for (const day of days.values()) markDay(asTheyHappened(day, newestFirst));
}
