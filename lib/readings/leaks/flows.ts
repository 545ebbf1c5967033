// Finds water that never stops in one meter's hours. docs/high-bills.md gives the rules and their reasons.
import { mean, quantile } from "./hours.ts";

/** Hours from `from` up to, but not including, `to`. */
interface Stretch {
  from: number;
  to: number;
}

export interface Flow extends Stretch {
  kind: "leak" | "burst";
  perHour: number;
}

export interface Meter {
  water: readonly number[];
  /** One US gallon in its unit. */
  gallon: number;
  /** The step that it counts in, or 0 where that is too fine to show. */
  pulse: number;
}

/** In US gallons an hour, and in hours. A flow that lasts three days is a leak, unless it is a torrent. */
const BURST = { least: 30, hours: 8, longest: 72, torrent: 100 };
/** A slower pulse cannot be told from a toilet that is flushed at night. */
const SLOWEST_PULSE = 0.9;
/** The longest pause between pulses that is tried. */
const PAUSES = [1, 2, 3, 4, 5, 6, 8, 12, 16, 24];
/** Up to this, a pause is shorter than a night's sleep, so its end shows when a leak began. */
const SHORT_PAUSE = 4;
const QUIET_HOURS = 5;

const isMeasured = (water: number): boolean => !Number.isNaN(water);

/** The smallest step, if the meter shows nothing between one step and two. */
export function pulseOf(water: readonly number[]): number {
  const moving = water.filter((each) => each > 0);
  const least = quantile(moving, 0);
  const between = moving.filter(
    (each) => each < 3 * least && Math.abs(each / least - Math.round(each / least)) > 0.3,
  );
  const single = moving.filter((each) => each < 1.3 * least);
  return between.length * 20 < single.length ? least : 0;
}

/** The stretches that never stand still for more than `pause` hours. A gap of up to a week breaks none. */
function unbroken(water: readonly number[], pause: number, isMoving = (each: number) => each > 0): Stretch[] {
  const stretches: Stretch[] = [];
  let still = Infinity;
  water.forEach((each, hour) => {
    if (!isMeasured(each)) return;
    if (!isMoving(each)) return void still++;
    const last = stretches.at(-1);
    if (last && still <= pause && hour - last.to <= 7 * 24) last.to = hour + 1;
    else stretches.push({ from: hour, to: hour + 1 });
    still = 0;
  });
  return stretches;
}

/** A timer runs at the same hour and for the same time on other days. */
function isOnTimer(run: Stretch, all: readonly Stretch[]): boolean {
  const hours = run.to - run.from;
  const alike = all.filter(
    ({ from, to }) => (Math.abs(from - run.from) + 2) % 24 <= 4 && Math.abs(to - from - hours) <= 3,
  );
  return hours < 20 && alike.length > 1;
}

function findBursts({ water, gallon }: Meter): Flow[] {
  const days = Array.from({ length: Math.floor(water.length / 24) }, (_, day) =>
    mean(water.slice(24 * day, 24 * day + 24)),
  );
  // A large building's ordinary day must not pass for one.
  const least = Math.max(BURST.least * gallon, days.length > 3 ? 2 * quantile(days, 0.25) || 0 : 0);
  // A gap ends a burst, which is too short to be bridged.
  const runs = unbroken(
    water.map((each) => each || 0),
    0,
    (each) => each >= least,
  ).filter(({ from, to }) => to - from >= BURST.hours - 1);
  return runs.flatMap((run) => {
    const own = water.slice(run.from, run.to);
    const perHour = quantile(own, 0.4);
    const steady = own.filter((each) => Math.abs(each / perHour - 1) < 0.35).length > 0.6 * own.length;
    const long = own.length >= BURST.longest && perHour < BURST.torrent * gallon;
    return own.length >= BURST.hours && steady && !long && !isOnTimer(run, runs)
      ? [{ ...run, kind: "burst", perHour }]
      : [];
  });
}

/** The five hours of the day with the least flow, counting only those in which nobody used water. */
function quietHours(
  water: readonly number[],
  { from, to }: Stretch,
  isIdle: (water: number) => boolean,
): { hours: number[]; flow: number } {
  const byClock = Array.from({ length: 24 }, (): number[] => []);
  for (let hour = from; hour < to; hour++) if (isIdle(water[hour] as number)) byClock[hour % 24]?.push(hour);
  const windows = byClock.map((_, start) => {
    const hours = [...byClock, ...byClock].slice(start, start + QUIET_HOURS).flat();
    const enough = hours.length >= (0.4 * QUIET_HOURS * (to - from)) / 24;
    return { hours, flow: enough ? mean(hours.map((hour) => water[hour] as number)) : Infinity };
  });
  return windows.reduce((least, window) => (window.flow < least.flow ? window : least));
}

/** Hours that are missing every night would leave only those in which someone is awake. */
function coversTheClock(water: readonly number[], { from, to }: Stretch): boolean {
  const seen = new Set(water.slice(from, to).flatMap((each, at) => (isMeasured(each) ? [at % 24] : [])));
  return seen.size >= 23;
}

/** A leak that shows in every hour, as a floor that the meter keeps coming back to. */
function steadyLeak({ water, gallon, pulse }: Meter, stretch: Stretch): Flow | undefined {
  const all = water.slice(stretch.from, stretch.to).filter(isMeasured);
  const still = all.filter((each) => each === 0).length;
  if (all.length < (still > 0 ? 48 : 28) || still > 0.09 * all.length || !coversTheClock(water, stretch))
    return undefined;
  // A day's ordinary use may lead into it and out of it, so its floor is taken from the middle.
  const edge = Math.min(18, Math.floor(all.length / 4));
  const moving = all.slice(edge, -edge).filter((each) => each > 0);
  const floor = quantile(moving, 0.1);
  const isNear = (each: number, level: number, within: number): boolean =>
    each <= Math.max(within * level, level + 1.3 * pulse);
  if (moving.filter((each) => isNear(each, floor, 1.3)).length < 0.16 * moving.length) return undefined;

  // Ordinary use on the first and last days is no part of it.
  const isBelow = (each: number): boolean => each < 0.7 * floor;
  const from = stretch.from + 1 + water.slice(stretch.from, stretch.from + 24).findLastIndex(isBelow);
  const stop = water.slice(stretch.to - 24, stretch.to).findIndex(isBelow);
  const to = stop < 0 || stretch.to >= water.length - 1 ? stretch.to : stretch.to - 24 + stop;
  if (to - from < 24) return undefined;

  // A leak may grow, so its rate is that of its last week. An hour at zero is a glitch, and does not lower it.
  const week = { from: Math.max(from, to - 7 * 24), to };
  const flowing = water.map((each) => each || NaN);
  const lately = quantile(flowing.slice(week.from, to), 0.1);
  const { flow } = quietHours(flowing, week, (each) =>
    isNear(each, lately, lately < 3 * gallon ? 1.55 : 1.2),
  );
  return { kind: "leak", from, to, perHour: Number.isFinite(flow) ? flow : lately };
}

/** The hours over which the flow most exceeds a level, and by how much in all. */
function highestPart(
  water: readonly number[],
  hours: readonly number[],
  level: number,
): Stretch & { excess: number } {
  let best = { from: 0, to: 0, excess: 0 };
  let current = best;
  for (const hour of hours.toSorted((a, b) => a - b)) {
    const open = current.excess > 0;
    current = {
      from: open ? current.from : hour,
      to: hour + 1,
      excess: (open ? current.excess : 0) + (water[hour] as number) - level,
    };
    if (current.excess > best.excess) best = current;
  }
  return best;
}

/** A leak of under one step an hour, which shows as a pulse after each pause. */
function pulsingLeak({ water, gallon, pulse }: Meter, found: Stretch, pause: number): Flow | undefined {
  const least = Math.max(SLOWEST_PULSE * gallon, (0.6 * pulse) / (pause + 1));
  if (water.slice(found.from, found.to).filter(isMeasured).length < 24 * (2 + pause / 2)) return undefined;
  const quiet = quietHours(water, found, (each) => each <= 1.3 * pulse);
  // Where a night's sleep is no longer than the pause, only the count of pulses shows when it ran.
  const part = highestPart(water, quiet.hours, least);
  const quietIn = (from: number, to: number): number[] =>
    quiet.hours.filter((hour) => hour >= from && hour < to).map((hour) => water[hour] as number);
  const lacksPulses = (edge: readonly number[]): boolean => (least - mean(edge)) * edge.length > 2 * pulse;
  const from = lacksPulses(quietIn(found.from, part.from)) ? part.from : found.from;
  const to = lacksPulses(quietIn(part.to, found.to)) ? part.to : found.to;
  const own = quietIn(from, to);
  const flow = mean(own);
  const pulses = own.filter((each) => each > 0).length;
  const enough = pause <= SHORT_PAUSE ? pulses >= 4 : part.excess >= 4 * pulse;
  if (!(flow >= least) || !enough || !coversTheClock(water, { from, to })) return undefined;
  // Its longest pause was just long enough to gather one step, which bounds its rate.
  const bounded = pause <= SHORT_PAUSE ? Math.min(Math.max(flow, pulse / (pause + 1)), pulse / pause) : flow;
  return { kind: "leak", from, to, perHour: bounded };
}

function overlaps(one: Stretch, other: Stretch): boolean {
  return one.from < other.to && other.from < one.to;
}

function findLeaks(meter: Meter, bursts: readonly Flow[]): Flow[] {
  // A burst, or a pool being filled, says nothing of whether a leak ran beneath it.
  const water = [...meter.water];
  for (const { from, to } of bursts) water.fill(NaN, from, to);
  const own = { ...meter, water };
  let leaks = unbroken(water, 2).flatMap((stretch) => steadyLeak(own, stretch) ?? []);
  for (const pause of meter.pulse ? PAUSES : []) {
    for (const stretch of unbroken(water, pause)) {
      const within = leaks.filter((leak) => overlaps(leak, stretch));
      // A longer pause may join the pieces of a leak that is slow enough to have it.
      if (within.some(({ perHour }) => (pause - 1) * perHour > 0.95 * meter.pulse)) continue;
      const leak = pulsingLeak(own, stretch, pause);
      const covered = within.reduce((hours, { from, to }) => hours + to - from, 0);
      if (leak && leak.to - leak.from > covered + 12)
        leaks = [...leaks.filter((each) => !within.includes(each)), leak];
    }
  }
  // One that fills the whole file has no ordinary day to stand out from.
  return leaks.map((leak) =>
    leak.perHour >= BURST.torrent * meter.gallon ? { ...leak, kind: "burst" } : leak,
  );
}

export function flowsIn(meter: Meter): Flow[] {
  // A large leak with some ordinary use on top is no burst.
  const lasting = findLeaks(meter, []).filter(({ from, to }) => to - from >= BURST.longest);
  const bursts = findBursts(meter).filter(
    (burst) => !lasting.some((leak) => overlaps(leak, burst) && burst.perHour < 2.5 * leak.perHour),
  );
  return [...bursts, ...findLeaks(meter, bursts)];
}
