import { choiceField } from "../inputs/choice-fields.ts";
import { optional } from "../inputs/field.ts";
import { formatDay } from "../values/calendar.ts";
import { formatNumber } from "../values/format.ts";
import { Refusal } from "../values/refusal.ts";
import { t, tn } from "../values/words.ts";
import type { MeterEntry, MeterList } from "./readings-file.ts";

const WAYS = [
  { value: "last", label: t`Use the one further down` },
  { value: "first", label: t`Use the one further up` },
  { value: "add", label: t`Add them together` },
] as const;

export const repeatsField = optional(choiceField({ label: t`Two figures for the same time`, options: WAYS }));

/** The same for two rows that give one meter's water over one period. */
export function periodOf({ meter, since, day, time, after }: MeterEntry): string {
  return [meter.toLowerCase(), since, day, time, after].join();
}

function askWhich(earlier: MeterEntry, later: MeterEntry): never {
  const when = [formatDay(later.day), later.time?.slice(0, 5)].filter(Boolean).join(", ");
  throw new Refusal({
    input: "repeats",
    line: later.row,
    message: t`Rows ${earlier.row} and ${later.row} give different water for ${when}: ${formatNumber(earlier.value)} and ${formatNumber(later.value)}. Downloads that overlap do this. Say which figure counts.`,
    replies: WAYS.map(({ value, label }) => ({ label, answers: { repeats: value } })),
  });
}

/** Leaves one amount for each period. Rows side by side with a date and no time may be parts of a day, and all stay. */
export function settleRepeats(
  list: MeterList,
  way: (typeof WAYS)[number]["value"] | undefined,
  notices: Set<string>,
): MeterList {
  if (list.holds !== "amounts") return list;
  const periods = new Map<string, MeterEntry>();
  const entries = new Set<MeterEntry>();
  let settled = 0;
  let dayStart = 0;
  list.entries.forEach((entry, at) => {
    const period = periodOf(entry);
    const earlier = periods.get(period);
    if (entry.day !== list.entries[at - 1]?.day) dayStart = entry.row;
    const partOfDay = !entry.time && earlier && earlier.row >= dayStart;
    let kept = entry;
    if (earlier && (way || !(partOfDay || earlier.value.eq(entry.value)))) {
      if (!way) askWhich(earlier, entry);
      if (way === "first") kept = earlier;
      if (way === "add") kept = { ...entry, value: entry.value.plus(earlier.value) };
      entries.delete(earlier);
      settled++;
    }
    periods.set(period, kept);
    entries.add(kept);
  });
  if (settled > 0)
    notices.add(
      way === "add"
        ? tn(
            settled,
            "# row was added to another for the same time.",
            "# rows were added to others for the same times.",
          )
        : tn(
            settled,
            "# row was left out for another with the same time.",
            "# rows were left out for others with the same times.",
          ),
    );
  return { ...list, entries: [...entries] };
}
