import { daysAfter } from "../lib/values/calendar.ts";

/** The same numbers for the same seed. */
function randomFrom(seed: number): () => number {
  return () => (seed = (Math.imul(seed + 1, 1103515245) + 12345) >>> 0) / 2 ** 32;
}

interface Home {
  days?: number;
  /** The step that its meter counts in, in US gallons. */
  pulse?: number;
  seed?: number;
  perHour?: number;
  /** Further gallons an hour, at an hour from the start. */
  extra?: (hour: number) => number;
  missing?: (hour: number) => boolean;
  running?: boolean;
}

/** A made-up home's readings from 1 March 2026. It sleeps from 23:00 to 6:00, and flushes on most nights. */
export function homeReadings(home: Home = {}): string {
  const { days = 30, pulse = 0.1, seed = 1, perHour = 1, extra, missing, running } = home;
  const random = randomFrom(seed * 7919);
  const rows = [running ? "Time,Reading (US gal)" : "Time,Usage (US gal)"];
  const shown = (water: number): number => Math.floor(water / pulse + 1e-9) * pulse;
  let total = 0;
  for (let step = 0; step < days * 24 * perHour; step++) {
    const hour = step / perHour;
    const clock = Math.floor(hour) % 24;
    const awake = clock >= 6 && clock < 23;
    const before = total;
    if (random() < (awake ? 0.75 : 0.12) / perHour) total += awake ? 1.6 + 35 * random() ** 2 : 1.6;
    total += (extra?.(hour) ?? 0) / perHour;
    const time = [clock, (hour % 1) * 60].map((part) => String(part).padStart(2, "0")).join(":");
    const figure = running ? shown(before) : shown(total) - shown(before);
    if (!missing?.(hour))
      rows.push(`${daysAfter("2026-03-01", Math.floor(hour / 24))} ${time},${figure.toFixed(2)}`);
  }
  return rows.join("\n");
}
