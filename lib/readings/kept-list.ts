import type { Texts } from "../inputs/field.ts";
import { csvLine } from "../tables/csv-line.ts";
import { COLUMN_OPTION, NO_COLUMN } from "../tables/layout.ts";
import { inOrder } from "./intervals.ts";
import type { MeterEntry, MeterList } from "./readings-file.ts";
import { metersIn } from "./readings.ts";

/** A meter's history as it is saved: a table, and the options that it is read with. */
export interface KeptList {
  text: string;
  options: Texts;
}

/** The options that are about one text, and so must not outlive it. */
function isAboutText(name: string): boolean {
  return name.startsWith(COLUMN_OPTION) || /^(newMeter|dateOrder|decimal|unit|multiplier)$/.test(name);
}

/** Writes entries as a table that needs no guess, with only the columns that they use. */
export function keptList({ holds, entries }: MeterList, options: Texts): KeptList {
  const shared = (text: (entry: MeterEntry) => string): string | undefined => {
    const [only, other] = new Set(entries.map(text));
    return other === undefined ? (only ?? "") : undefined;
  };
  const times = ({ multiplier }: MeterEntry): string => multiplier.toFixed();
  const [unit, multiplier] = [shared((entry) => entry.unit), shared(times)];
  const all: [role: string, heading: string, cell: (entry: MeterEntry) => string | undefined][] = [
    ["date", "Date", ({ day, time }) => (time ? `${day} ${time}` : day)],
    holds === "readings"
      ? ["reading", "Reading", ({ value }) => value.toFixed()]
      : ["use", "Water used", ({ value }) => value.toFixed()],
    ["previousDate", "Previous date", ({ since }) => since],
    ["previous", "Previous reading", ({ previous }) => previous?.toFixed()],
    ["meter", "Meter", ({ meter }) => meter],
    ["type", "Type", ({ mark }) => mark],
    ["unit", "Unit", (entry) => (unit === undefined ? entry.unit : "")],
    ["multiplier", "Multiplier", (entry) => (multiplier === undefined ? times(entry) : "")],
    ["", "Notes", ({ note }) => note],
  ];
  const columns = all.filter(([, , cell]) => entries.some(cell));
  const lines = [
    columns.map(([, heading]) => heading),
    ...inOrder(entries).map((entry) => columns.map(([, , cell]) => cell(entry) ?? "")),
  ];
  const roles = all.flatMap(([role, heading]) =>
    role
      ? [[COLUMN_OPTION + role, columns.some((column) => column[1] === heading) ? heading : NO_COLUMN]]
      : [],
  );
  if (entries.length === 0)
    return {
      text: "",
      options: Object.fromEntries(
        Object.entries(options).filter(([name]) => !name.startsWith(COLUMN_OPTION) && name !== "newMeter"),
      ),
    };
  return {
    text: `${lines.map(csvLine).join("\n")}\n`,
    options: {
      ...Object.fromEntries(Object.entries(options).filter(([name]) => !isAboutText(name))),
      ...(Object.fromEntries(roles) as Texts),
      ...(unit && { unit }),
      ...(multiplier && multiplier !== "1" && { multiplier }),
    },
  };
}

/** Both lists as one, with a reading that is in both kept once. Readings and amounts cannot be mixed. */
export function mergedLists(kept: MeterList, added: MeterList): MeterList | undefined {
  if (kept.holds !== added.holds) return undefined;
  // A list that names no meter or unit is of the other's, where that has only one.
  const [mine, theirs] = [metersIn(kept), metersIn(added)];
  const meter = mine.length === 1 && theirs.length === 1 ? mine[0] || theirs[0] : undefined;
  const all = [...kept.entries, ...added.entries].map((entry, at) => ({
    ...entry,
    row: at + 1,
    meter: entry.meter || (meter ?? ""),
  }));
  const key = ({ day, time, meter: name, value }: MeterEntry): string =>
    [day, kept.holds === "amounts" && time, name.toLowerCase(), value].join();
  const old = new Set(all.slice(0, kept.entries.length).map(key));
  return {
    holds: kept.holds,
    entries: all.filter((entry, at) => at < kept.entries.length || !old.has(key(entry))),
  };
}
