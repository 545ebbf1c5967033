import type { RateSet } from "../../billing/rates.ts";
import { parseDay, parseMonth } from "../../inputs/typed-date.ts";
import { type Day, daysAfter, formatDay, formatMonth, lastDayOf, monthOf } from "../../values/calendar.ts";
import { formatList, quote } from "../../values/format.ts";
import { t } from "../../values/words.ts";
import { inSeason, type Sheet, type SheetSeason, type SheetSet } from "../sheet.ts";
import { Findings, offer, type Path } from "./findings.ts";
import { allOf, type UtilityData } from "./schema.ts";

/** A day, or the first day of a month or a year that is named alone. */
export function readStart(findings: Findings, path: Path, text: string | undefined): Day | undefined {
  if (text === undefined) return undefined;
  const whole = /^\d{4}$/.test(text) ? `${text}-01-01` : text;
  const day = parseDay(whole);
  if ("value" in day) return day.value;
  const month = parseMonth(whole);
  return "value" in month ? `${month.value}-01` : findings.fault(path, day.error);
}

/** Names a set by its year, or more closely where another has that name. Links hold the `id`. */
export function namedSet(
  from: Day,
  taken: readonly RateSet[],
  proposed: boolean,
  by: "year" | "month" = "year",
): RateSet {
  const id =
    [4, 7, 10]
      .slice(by === "month" ? 1 : 0)
      .map((length) => from.slice(0, length))
      .find((name) => !taken.some((set) => set.id === name)) ?? from;
  const label = !from.endsWith("-01")
    ? formatDay(from)
    : id.length === 4 && monthOf(from) === 1
      ? id
      : formatMonth(from);
  return proposed ? { id, from, label: t`${label} (proposed)`, proposed } : { id, from, label };
}

export function readSets(findings: Findings, data: UtilityData, document: string): Sheet["sets"] {
  const from = readStart(findings, ["from"], data.from);
  const proposed = findings.yes(["proposed"], data.proposed);
  if (proposed && !data.from)
    findings.fault(["from"], "Proposed rates need the day on which they would start. Add it.");
  const sets: Sheet["sets"] = [
    { ...(from ? namedSet(from, [], proposed) : { id: "earlier", label: t`Rate`, from: "" }), document },
  ];
  data.changes?.forEach((change = {}, at) => {
    const day = readStart(findings, ["changes", at, "from"], change.from);
    const before = sets.at(-1)?.from ?? "";
    if (day && day <= before)
      findings.fault(
        ["changes", at, "from"],
        `Each change must come after the one before, which is on ${formatDay(before)}. List them oldest first.`,
      );
    else if (day)
      sets.push({
        ...namedSet(day, sets, findings.yes(["changes", at, "proposed"], change.proposed)),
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
export function setNamed(
  findings: Findings,
  path: Path,
  text: string,
  sets: readonly SheetSet[],
): SheetSet | undefined {
  const day = readStart(new Findings(), path, text);
  return (
    sets.find(({ id }) => id === text.toLowerCase()) ??
    sets.find(({ from }) => from === day) ??
    findings.fault(
      path,
      `No rates start then. ${offer(sets.map(({ id, from }) => from || id))} For a new date, add it under “changes”.`,
    )
  );
}

/** `MM-DD`. A month alone is its first or last day. */
function dayOfYear(text: string, end: boolean): string | undefined {
  if (!/[a-z]{3}/i.test(text)) return undefined;
  const read = parseDay(/\d/.test(text) ? `${text} 2000` : `1 ${text} 2000`);
  if ("error" in read) return undefined;
  const day =
    end && (!/\d/.test(text) || read.value === "2000-02-28") ? lastDayOf(read.value.slice(0, 7)) : read.value;
  return day === "2000-02-29" && !end ? undefined : day.slice(5);
}

/** Every day of the year must be in exactly one season. */
function checkCover(findings: Findings, seasons: readonly SheetSeason[]): void {
  const said = new Set<string>();
  for (let day = "2000-01-01"; day < "2001"; day = daysAfter(day, 1)) {
    const names = seasons.filter((season) => inSeason(season, day)).map(({ name }) => name);
    if (names.length === 1 || said.has(names.join())) continue;
    said.add(names.join());
    const date = formatDay(day).slice(0, -5);
    if (names[1])
      findings.fault(
        ["seasons", names[1]],
        `There is an overlap: ${date} is in ${formatList(names.map(quote))}. Start one the day after the other ends.`,
      );
    else findings.fault(["seasons"], `There is a gap: ${date} is in no season. Cover the whole year.`);
  }
}

const MAX_SEASONS = 12;

export function readSeasons(findings: Findings, data: UtilityData["seasons"] = {}): SheetSeason[] {
  const before = findings.faults.length;
  if (Object.keys(data).length > MAX_SEASONS)
    findings.fault(["seasons"], `The limit is ${MAX_SEASONS} seasons. Use fewer.`);
  const seasons = Object.entries(data)
    .slice(0, MAX_SEASONS)
    .map(([name, texts]) => ({
      name,
      spans: allOf(texts).flatMap((text): SheetSeason["spans"] => {
        const [start = "", end = start, more] = text.split(
          / (?:to|through|-) |–|(?<=[a-z]{3})-(?=[a-z]{3})/i,
        );
        const [first, last] = [dayOfYear(start, false), dayOfYear(end, true)];
        if (first && last && !more) return [[first, last]];
        findings.fault(
          ["seasons", name],
          `${quote(text)} is not a part of the year. Write it like May to September, or 15 November to 14 March.`,
        );
        return [];
      }),
    }));
  if (seasons.length > 0 && findings.faults.length === before) checkCover(findings, seasons);
  return seasons;
}
