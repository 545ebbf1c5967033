import type { Conventions } from "../inputs/field.ts";
import { looksLikeDate, parseDay } from "../inputs/typed-date.ts";
import { parseNumber } from "../inputs/typed-number.ts";
import { findColumns } from "../tables/readings-columns.ts";
import { inferConventions, isTotalRow, readTable, refuseRow } from "../tables/table.ts";
import type { Day } from "../values/calendar.ts";
import type { Decimal } from "../values/decimal.ts";
import { formatNumber, quote } from "../values/format.ts";
import { refuse } from "../values/refusal.ts";
import { CUBIC_METRE, findUnit } from "../values/units.ts";
import { MAX_READING } from "./meter.ts";

export interface Reading {
  row: number;
  day: Day;
  value: Decimal;
  meter: string;
}

/** The dated readings in a table, in the file's order, with the unit that it names for them. */
export function parseReadings(
  text: string,
  given: Conventions,
): { readings: Reading[]; unit: string; notices: string[] } {
  const { rows, separator } = readTable(text);
  const { columns, data } = findColumns(rows, separator);
  const column = (at: number): string[] => data.map(({ cells }) => cells[at] ?? "");
  const conventions = inferConventions(separator, column(columns.date), column(columns.reading), given);
  const readings: Reading[] = [];
  const skipped: number[] = [];
  let { unit } = columns;
  let meter = "";

  for (const { cells, number: row } of data) {
    const [date = "", figure = ""] = [cells[columns.date], cells[columns.reading]];
    const extra = cells.slice(columns.width).find(Boolean);
    if (isTotalRow(cells) || (!figure && (looksLikeDate(date) || !/\d/.test(date)))) {
      skipped.push(row);
      continue;
    }
    if (extra)
      refuseRow(
        row,
        `There is an extra cell, ${quote(extra)}. If it is part of the reading, write the number without a comma.`,
      );
    if (!date) refuseRow(row, "The date is missing. Add it, or remove the row.");

    const day = parseDay(date, conventions);
    if ("error" in day) {
      const vague = !conventions.dateOrder && looksLikeDate(date);
      refuse(
        vague ? "dateOrder" : "file",
        `Row ${row}: ${day.error}${vague ? " Or say which comes first." : ""}`,
        row,
      );
    }
    const parsed = parseNumber(figure, conventions);
    if ("error" in parsed)
      refuse("value" in parseNumber(figure) ? "decimal" : "file", `Row ${row}: ${parsed.error}`, row);
    const { number: value, rest, dollars } = parsed.value;
    if (dollars || value.isNegative() || value.gt(MAX_READING)) {
      refuseRow(
        row,
        `${quote(figure)} cannot be a meter reading. Enter a number from 0 to ${formatNumber(String(MAX_READING))}.`,
      );
    }
    const typed = findUnit(rest, CUBIC_METRE);
    if (rest && (!typed || (unit && typed !== findUnit(unit, CUBIC_METRE)))) {
      refuseRow(
        row,
        `${quote(figure)} does not match the other readings. Enter the number alone, with all readings in one unit.`,
      );
    }
    unit ||= rest;
    // A meter's name is often written once, on its first row.
    if (columns.meter !== undefined) meter = cells[columns.meter]?.toLowerCase() || meter;
    readings.push({ row, day: day.value, value, meter });
  }
  const rowList = `${skipped.slice(0, 10).join(", ")}${skipped.length > 10 ? "…" : ""}`;
  return {
    readings,
    unit,
    notices: skipped.length > 0 ? [`Rows without a reading were passed over: ${rowList}.`] : [],
  };
}
