import { looksLikeDate } from "../inputs/typed-date.ts";
import { parseNumber } from "../inputs/typed-number.ts";
import { quote } from "../values/format.ts";
import { refuse } from "../values/refusal.ts";
import { isUnitsRow, refuseRow, type Row, splitHeading } from "./table.ts";

interface Columns {
  date: number;
  reading: number;
  meter?: number;
  width: number;
  unit: string;
}

const EXAMPLE = "Give a date and a reading on each row, under the headings Date and Reading.";
const DATE = /\b(date|day|when|time(stamp)?|read on)\b/;
const READING = /\b(read(ing)?s?|index|register|value|counter|totali[sz]er)\b/;
const METER = /^meter$|^meter (id|no|number|name|#)|serial/;
const USAGE = /\b(use|used|usage|consumption|consumed|difference)\b/;

function isFigure(cell: string): boolean {
  return !looksLikeDate(cell) && !/^\d+[-/:]/.test(cell) && "value" in parseNumber(cell);
}

function namedColumns({ cells, number }: Row): Columns | undefined {
  if (cells.some(looksLikeDate)) return undefined;
  const names = cells.map((cell) =>
    splitHeading(cell)
      .name.replace(/([a-z])([A-Z])/g, "$1 $2")
      .replace(/[\s_.-]+/g, " ")
      .trim()
      .toLowerCase(),
  );
  const matching = (pattern: RegExp, except: number[] = []): number[] =>
    names.flatMap((name, at) => (pattern.test(name) && !except.includes(at) ? [at] : []));
  const dates = matching(DATE);
  const date = dates.find((at) => names[at]?.includes("date")) ?? dates[0];
  if (date === undefined || cells.length < 2) return undefined;

  const [meter] = matching(METER, dates);
  const readings = matching(READING, [...dates, ...matching(/\b(previous|prior|last|type|by|code)\b/)]);
  if (readings.length > 1)
    refuseRow(
      number,
      `${readings.map((at) => quote(cells[at] ?? "")).join(" and ")} could each be the reading. Keep one of them.`,
    );
  const others = matching(/./, dates);
  const reading = readings[0] ?? (others.length === 1 ? others[0] : meter);
  if (reading === undefined) return undefined;
  if (readings.length === 0 && USAGE.test(names[reading] ?? "")) {
    refuseRow(
      number,
      `${quote(cells[reading] ?? "")} looks like water used, not the number on the meter. ${EXAMPLE}`,
    );
  }
  return {
    date,
    reading,
    meter: meter === reading ? undefined : meter,
    width: cells.length,
    unit: splitHeading(cells[reading] ?? "").unit,
  };
}

/** Without headings, a row can only be a date and one number. */
function guessedColumns({ cells, number }: Row): Columns {
  const date = cells.findIndex(looksLikeDate);
  const filled = cells.flatMap((cell, at) => (cell && at !== date ? [at] : []));
  const [reading] = filled;
  if (reading === undefined || filled.length > 1) {
    refuseRow(
      number,
      "It is unclear which cell is the reading. Add a first row of headings, such as Date, Meter, Reading, and write numbers without commas.",
    );
  }
  return { date, reading, width: Math.max(date, reading) + 1, unit: "" };
}

/** A typed list may have only a space between the date and the number, and a comma inside either. */
function splitTyped(row: Row, separator: string): Row {
  const line = row.cells.join(",");
  if (separator !== "," || line.length > 60 || (row.cells.length > 1 && row.cells.some(looksLikeDate)))
    return row;
  for (const { index } of line.matchAll(/[ ,]/g)) {
    const cells = [line.slice(0, index), line.slice(index + 1).trim()] as const;
    if (looksLikeDate(cells[0]) && isFigure(cells[1])) return { ...row, cells: [...cells] };
  }
  return row;
}

/** Finds the date and reading columns, and the rows below any titles and headings. */
export function findColumns(table: readonly Row[], separator: string): { columns: Columns; data: Row[] } {
  const rows = table.map((row) => splitTyped(row, separator));
  const top = rows.slice(0, 50);
  const first = top.findIndex(({ cells }) => cells.some(looksLikeDate) && cells.some(isFigure));
  for (let at = (first < 0 ? top.length : first) - 1; at >= 0; at--) {
    const row = top[at];
    const columns = row && namedColumns(row);
    const heading = row?.cells.join();
    if (!columns) continue;
    const data = rows.slice(at + 1).filter(({ cells }) => cells.join() !== heading);
    const units = data[0] && isUnitsRow(data[0]) ? data.shift() : undefined;
    return {
      columns: {
        ...columns,
        unit: columns.unit || (units?.cells[columns.reading]?.replace(/^\W+$/, "") ?? ""),
      },
      data,
    };
  }
  const firstRow = top[first] ?? refuse("file", `No readings were found. ${EXAMPLE}`);
  const columns = guessedColumns(firstRow);
  // A row above that holds half of a reading is a mistyped reading, not a title.
  const start = top.findIndex(
    ({ cells }) =>
      cells.length > 1 &&
      (looksLikeDate(cells[columns.date] ?? "") || isFigure(cells[columns.reading] ?? "")),
  );
  return { columns, data: rows.slice(start) };
}
