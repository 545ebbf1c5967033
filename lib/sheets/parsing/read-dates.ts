import type { RateSet } from "../../billing/rates.ts";
import { parseDay, parseMonth } from "../../inputs/typed-date.ts";
import { type Day, daysAfter, formatDay, formatMonth, lastDayOf } from "../../values/calendar.ts";
import { formatList, quote } from "../../values/format.ts";
import { t } from "../../values/words.ts";
import { inSeason, type Sheet, type SheetSeason, type SheetSet } from "../sheet.ts";
import { Cursor } from "./cursor.ts";
import { offer } from "./names.ts";
import { allOf, type UtilityData } from "./schema.ts";

/** A day, or the first day of a month or a year that is named alone. */
export function readStart(here: Cursor, text: string | undefined): Day | undefined {
  if (text === undefined) return undefined;
  const whole = /^\d{4}$/.test(text) ? `${text}-01-01` : text;
  const day = parseDay(whole);
  if ("value" in day) return day.value;
  const month = parseMonth(whole);
  return "value" in month ? `${month.value}-01` : here.problem(day.error);
}

/** The same, where a text that names no day is not a problem. */
export function startOf(text: string | undefined): Day | undefined {
  return readStart(new Cursor(), text?.trim());
}

/** Names a set by its year, or more closely where another has that name. Links hold the `id`. */
export function namedSet(
  from: Day,
  taken: readonly RateSet[],
  proposed: boolean,
  by: "year" | "month" = "year",
): RateSet {
  const year = from.slice(0, 4);
  const month = from.slice(0, 7);
  const names = by === "month" ? [month] : [year, month];
  const id = names.find((name) => !taken.some((set) => set.id === name)) ?? from;
  let label = formatDay(from);
  if (from === `${id}-01-01`) label = id;
  else if (from.endsWith("-01")) label = formatMonth(from);
  return proposed ? { id, from, label: t`${label} (proposed)`, proposed } : { id, from, label };
}

export function readSets(top: Cursor, data: UtilityData, document: string): Sheet["sets"] {
  const from = readStart(top.at("from"), data.from);
  const proposed = top.at("proposed").yes(data.proposed);
  if (proposed && !data.from)
    top.at("from").problem("Proposed rates need the day on which they would start. Add it.");
  const sets: Sheet["sets"] = [
    { ...(from ? namedSet(from, [], proposed) : { id: "earlier", label: t`Rate`, from: "" }), document },
  ];
  data.changes?.forEach((change = {}, at) => {
    const here = top.at("changes", at);
    const day = readStart(here.at("from"), change.from);
    const before = sets.at(-1)?.from ?? "";
    if (day && day <= before)
      here
        .at("from")
        .problem(
          `Each change must come after the one before, which is on ${formatDay(before)}. List them oldest first.`,
        );
    else if (day)
      sets.push({
        ...namedSet(day, sets, here.at("proposed").yes(change.proposed)),
        document: change.document ?? document,
      });
  });
  const [first, next] = sets;
  if (next && !first.from) {
    first.label = sets.slice(1).every((set) => set.proposed) ? t`current` : t`earlier`;
    first.about = t`These are the ${first.label} rates. The day that they began is not known.`;
  }
  return sets;
}

/** The set that a table's key, or a charge's `from` or `before`, names. */
export function setNamed(here: Cursor, text: string, sets: readonly SheetSet[]): SheetSet | undefined {
  const day = startOf(text);
  return (
    sets.find(({ id }) => id === text.toLowerCase()) ??
    sets.find(({ from }) => from === day) ??
    here.problem(
      `No rates start then. ${offer(sets.map(({ id, from }) => from || id))} For a new date, add it under “changes”.`,
    )
  );
}

/** `MM-DD`. A month alone is its first or last day. */
export function dayOfYear(text: string, end: boolean): string | undefined {
  if (!/[a-z]{3}/i.test(text)) return undefined;
  const read = parseDay(/\d/.test(text) ? `${text} 2000` : `1 ${text} 2000`);
  if ("error" in read) return undefined;
  const day =
    end && (!/\d/.test(text) || read.value === "2000-02-28") ? lastDayOf(read.value.slice(0, 7)) : read.value;
  return day === "2000-02-29" && !end ? undefined : day.slice(5);
}

/** Every day of the year must be in exactly one season. */
function checkCover(here: Cursor, seasons: readonly SheetSeason[]): void {
  const said = new Set<string>();
  for (let day = "2000-01-01"; day < "2001"; day = daysAfter(day, 1)) {
    const names = seasons.filter((season) => inSeason(season, day)).map(({ name }) => name);
    if (names.length === 1 || said.has(names.join())) continue;
    said.add(names.join());
    const date = formatDay(day).slice(0, -5);
    if (names[1])
      here
        .at(names[1])
        .problem(
          `There is an overlap: ${date} is in ${formatList(names.map(quote))}. Start one the day after the other ends.`,
        );
    else here.problem(`There is a gap: ${date} is in no season. Cover the whole year.`);
  }
}

export function readSpan(here: Cursor, text: string): SheetSeason["spans"][number] | undefined {
  const [start = "", end = start, more] = text.split(/ (?:to|through|-) |–|(?<=[a-z]{3})-(?=[a-z]{3})/i);
  const first = dayOfYear(start, false);
  const last = dayOfYear(end, true);
  if (first && last && !more) return [first, last];
  return here.problem(
    `${quote(text)} is not a part of the year. Write it like May to September, or 15 November to 14 March.`,
  );
}

const MAX_SEASONS = 12;

export function readSeasons(here: Cursor, data: UtilityData["seasons"] = {}): SheetSeason[] {
  const problemsBefore = here.problems.length;
  const given = Object.entries(data);
  if (given.length > MAX_SEASONS) here.problem(`The limit is ${MAX_SEASONS} seasons. Use fewer.`);
  const seasons = given.slice(0, MAX_SEASONS).map(([name, texts]) => {
    const spans = allOf(texts).map((text) => readSpan(here.at(name), text));
    return { name, spans: spans.filter((span) => span !== undefined) };
  });
  if (seasons.length > 0 && here.problems.length === problemsBefore) checkCover(here, seasons);
  return seasons;
}
