import { formatNumber } from "../values/format.ts";
import { Refusal } from "../values/refusal.ts";
import { t, tn } from "../values/words.ts";
import type { MeterEntry } from "./readings-file.ts";

/** More low readings in a row than this are a new count, unless they are all zero. */
const LONGEST_DIP = 3;

/** The readings that fall and then go on from where they were. With `dials`, only a zero is not taken as a rollover. */
function dipsIn(entries: readonly MeterEntry[], dials: boolean): MeterEntry[] {
  const dips: MeterEntry[] = [];
  let low: MeterEntry[] = [];
  let level = entries[0];
  for (const entry of entries) {
    if (!level || entry.mark === "new meter" || entry.unit !== level.unit) [level, low] = [entry, []];
    else if (entry.value.lt(level.value)) low.push(entry);
    else {
      const zeros = low.every(({ value }) => value.isZero());
      if (zeros || (!dials && low.length <= LONGEST_DIP)) for (const dip of low) dips.push(dip);
      [level, low] = [entry, []];
    }
  }
  return dips;
}

/** A sensor that drops out for a moment has neither rolled over nor been replaced. Either would count its water twice. */
export function refuseDips(entries: readonly MeterEntry[], dials: boolean, leftOut: readonly number[]): void {
  const dips = dipsIn(entries, dials);
  const [first] = dips;
  if (!first) return;
  const rows = [...leftOut, ...dips.map(({ row }) => row)].sort((a, b) => a - b).join(",");
  throw new Refusal({
    input: "leaveOut",
    line: first.row,
    message: t`Row ${first.row}: ${formatNumber(first.value)} is lower than the reading before it, and the readings then go on from where they were. It looks like a typo or a false reading, so correct it or leave it out.`,
    replies: [
      {
        label: tn(dips.length, "Leave out that row", "Leave out # such rows"),
        answers: { leaveOut: rows },
      },
    ],
  });
}
