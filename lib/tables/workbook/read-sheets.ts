import { type CellObject, read, utils, type WorkBook, type WorkSheet } from "@e965/xlsx";
import Papa from "papaparse";
import { Refusal, refuse } from "../../values/refusal.ts";
import { t } from "../../values/words.ts";
import { isBlank } from "../table.ts";
import type { Sheet } from "../table-file.ts";
import { checkedArchive, requireFewCells } from "./archive.ts";
import { numberWriter } from "./formats.ts";
import { plainTables } from "./web-page.ts";

const DAMAGED = t`This file is not an Excel workbook, or is damaged. Save it again as .xlsx or as “CSV UTF-8”.`;

type CellWriter = (cell: CellObject | undefined) => string;

function cellWriter(from1904: boolean): CellWriter {
  const writers = new Map<string, (value: number) => string>();
  return (cell) => {
    const value = cell?.v;
    if (typeof value === "boolean") return value ? "yes" : "no";
    if (typeof value !== "number") return typeof value === "string" ? value : "";
    if (!Number.isFinite(value)) return "#NUM!";
    const format = String(cell?.z ?? "");
    const write = writers.get(format) ?? numberWriter(format, from1904);
    writers.set(format, write);
    return write(value);
  };
}

function hiddenAmong(lines: readonly ({ hidden?: boolean } | undefined)[] = []): number[] {
  return lines.flatMap((line, index) => (line?.hidden ? [index] : []));
}

function toSheet(name: string, hidden: boolean, source: WorkSheet, write: CellWriter): Sheet {
  const data = (source["!data"] ?? []) as (CellObject[] | undefined)[];
  const width = data.reduce((widest, cells) => Math.max(widest, cells?.length ?? 0), 0);
  requireFewCells(data.length * width);
  const rows = Array.from(data, (cells) => Array.from({ length: width }, (_, at) => write(cells?.[at])));
  const filled = (row: number): boolean => !isBlank(rows[row] ?? []);
  return {
    name,
    hidden,
    lines: rows.map((cells, row) => (filled(row) ? Papa.unparse([cells]) : "")),
    hiddenRows: hiddenAmong(source["!rows"])
      .filter(filled)
      .map((row) => row + 1),
    hiddenColumns: hiddenAmong(source["!cols"])
      .filter((column) => column < width && rows.some((cells) => cells[column]))
      .map((column) => utils.encode_col(column)),
    merged: (source["!merges"] ?? [])
      .filter(({ s: start, e: end }) => end.r > start.r && rows[start.r]?.[start.c])
      .map((range) => utils.encode_range(range)),
  };
}

function sheetsOf(open: () => WorkBook): Sheet[] {
  try {
    const { SheetNames, Sheets, Workbook } = open();
    const write = cellWriter(Boolean(Workbook?.WBProps?.date1904));
    return SheetNames.map((name, at) =>
      toSheet(name, Boolean(Workbook?.Sheets?.[at]?.Hidden), Sheets[name] ?? refuse("file", DAMAGED), write),
    ).filter(({ lines }) => lines.some(Boolean));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    refuse("file", DAMAGED);
  }
}

/** The sheets of an .xlsx file that hold anything. */
export function readWorkbook(bytes: Uint8Array): Sheet[] {
  // Hidden rows are reported only along with the styles.
  const options = { dense: true, cellStyles: true, cellText: false, cellFormula: false, cellHTML: false };
  return sheetsOf(() => read(checkedArchive(bytes), options));
}

/** Each table of a web page, as a sheet. */
export function readWebPage(html: string): Sheet[] {
  return sheetsOf(() => read(plainTables(html), { type: "string", dense: true, raw: true }));
}
