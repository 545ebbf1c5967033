import { MAX_VALUE_LENGTH } from "../inputs/field.ts";
import { looksLikeDate, parseMonth } from "../inputs/typed-date.ts";
import { parseNumber } from "../inputs/typed-number.ts";
import { dimensionOf, readMeasure } from "./measures.ts";

/** What a column's cells look like. */
export type Kind = "date" | "month" | "time" | "figure" | "unit" | "text" | "empty";

const TIME = /(?:^|[\sT,])(\d{1,2}):(\d\d)(?::(\d\d))?(?:\.\d+)?\s*(?:([ap])\.?m)?/i;
/** How a bill marks a reading that was estimated, or one that was not. */
export const READ_MARK = /^\(?(e|est\.?|estimated?|\*|a|act\.?|actual)\)?$/i;

/** `HH:MM:SS`, from a time or a date with one. */
export function timeIn(cell: string): string | undefined {
  const [, hour, minute, second = "00", half] =
    cell.length <= MAX_VALUE_LENGTH ? (TIME.exec(cell) ?? []) : [];
  if (!hour) return undefined;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  return `${String(hours).padStart(2, "0")}:${minute}:${second}`;
}

/** Both ends of `1 May 2026 to 31 May 2026`, or else the cell alone. */
export function datesIn(cell: string): string[] {
  return cell.length > 16 && cell.length < 80
    ? cell.split(/ +(?:-|to|through|thru) +| ?– ?|(?<=\/\d{2,4})-/i)
    : [cell];
}

export function isFigure(cell: string): boolean {
  const read = parseNumber(cell.replace(/^\((.*)\)$|^[£€](.*)/, "$1$2"));
  if ("error" in read || (/\D/.test(cell) && looksLikeDate(cell))) return false;
  const { rest } = read.value;
  return !rest || rest === "%" || READ_MARK.test(rest) || readMeasure(rest) !== undefined;
}

export function kindOfCell(cell: string): Kind {
  if (!cell) return "empty";
  if (datesIn(cell).every(looksLikeDate) && /\D/.test(cell)) return "date";
  if (/^\d{1,2}:\d\d/.test(cell)) return "time";
  const measure = readMeasure(cell);
  if (measure && !/^\d/.test(cell) && dimensionOf(measure) !== "depth") return "unit";
  if (isFigure(cell)) return "figure";
  if ("value" in parseMonth(cell)) return "month";
  return measure ? "unit" : "text";
}

/** The commonest kind among a column's first cells. */
export function kindOf(cells: readonly string[]): Kind {
  const filled = cells.filter(Boolean).slice(0, 60);
  // `100 GAL` is a figure too, but as a figure it would not stand in every row.
  if (
    filled.length > 1 &&
    new Set(filled).size === 1 &&
    /\d/.test(filled[0] ?? "") &&
    readMeasure(filled[0] ?? "")
  )
    return "unit";
  const counts = new Map<Kind, number>();
  for (const kind of filled.map(kindOfCell)) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  const weight = ([kind, count]: [Kind, number]): number => count - (kind === "text" ? 0.5 : 0);
  return [...counts].sort((a, b) => weight(b) - weight(a))[0]?.[0] ?? "empty";
}
