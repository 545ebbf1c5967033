// Rows that were copied from a spreadsheet, a web page or a PDF.
import { tidyText } from "../tables/file-text.ts";
import { isBlank } from "../tables/table.ts";

/** One column of prices. Each row has its label's cells, and then that price, which is blank on a heading. */
export interface PastedColumn {
  name: string;
  rows: string[][];
}

const FREE = /^(free|included|none|no charge)$/i;
const AMOUNT = String.raw`-?[$£€] ?\d[\d,]*(?:\.\d+)?|[$£€] ?\.\d+|-?\d[\d,]*\.\d{2,}|free|included|no charge`;
/** What a price is for, such as “per 1,000 gal”, whose number is no limit. */
const PER = String.raw`(?:per\b|/)\s*[\d,]*\s*[a-z][a-z.³ ]{0,20}?3?`;
const LAST_PRICE = new RegExp(String.raw`^(.*?)(?:^|[\s.…]*\s)(${AMOUNT})\s*(?:${PER})?\s*\*?$`, "i");
const PER_CELL = new RegExp(`^${PER}$`, "i");
const MAX_LINE = 500;
export const MAX_PASTED_ROWS = 500;

/** A line of a PDF has only spaces between its label and its prices. */
function splitAtPrices(line: string): string[] {
  const prices: string[] = [];
  let rest = line.trim();
  for (let found; rest.length <= MAX_LINE && (found = LAST_PRICE.exec(rest)); rest = found[1] ?? "") {
    // Beside a price with a sign, a bare figure is a limit.
    if (/^\d/.test(found[2] ?? "") && /^[^\da-z]/i.test(prices[0] ?? "")) break;
    // The end of a range is a limit too.
    if (/(\d ?[-–]|\b(to|over|above|first|next))$/i.test(found[1] ?? "") && prices.length > 0) break;
    prices.unshift(found[2]?.replace(/ (?=[\d.])/, "") ?? "");
  }
  return [rest, ...prices];
}

function cellsOf(text: string): string[][] {
  const lines = text.split("\n").filter((line) => line.trim());
  if (!text.includes("\t")) {
    const split = lines.map(splitAtPrices);
    const labelled = split.some(([label = "", price]) => price && /\w/.test(label));
    if (labelled) return split;
    return split.some((cells) => cells.length > 2)
      ? split.map((cells) => (cells[0] ? cells : cells.slice(1)))
      : lines.map((line) => [line.trim()]);
  }
  // A meter size such as 5/8" would open a quotation if a spreadsheet had not wrapped it, so neither is relied on.
  const cell = (raw: string): string =>
    (/^".*"$/.test(raw) ? raw.slice(1, -1).replaceAll('""', '"') : raw).trim();
  const rows = lines.map((line) => line.split("\t").map(cell)).filter((cells) => !isBlank(cells));
  const isUnit = (at: number): boolean => rows.some((cells) => PER_CELL.test(cells[at] ?? ""));
  return rows.map((cells) => cells.filter((_, at) => !isUnit(at)));
}

function isFigure(cell = ""): boolean {
  return /^\W*\d/.test(cell) || FREE.test(cell);
}

/** How many of the last columns hold prices: those with a sign, or with cents beside another that has them. */
function countPrices(rows: readonly string[][], width: number): number {
  const column = (at: number): string[] =>
    rows.map((cells) => cells[at] ?? "").filter((cell) => /\d/.test(cell));
  const signed = column(width - 1).some((cell) => /[$£€]/.test(cell));
  const isPrices = (cells: string[]): boolean =>
    signed
      ? cells.some((cell) => /[$£€]/.test(cell))
      : cells.length === column(width - 1).length && cells.every((cell) => /^[\d,]+\.\d{2,}$/.test(cell));
  let count = 1;
  while (count < width && isPrices(column(width - 1 - count))) count++;
  return count;
}

/** A paste's columns of prices, less any heading above them. None for a single value. */
export function pastedColumns(text: string): PastedColumn[] {
  const tidy = tidyText(text).replace(/\n+$/, "");
  if (!/[\t\n]/.test(tidy)) return [];
  const all = cellsOf(tidy);
  const width = Math.max(0, ...all.map((cells) => cells.findLastIndex(Boolean) + 1));
  // A row of years is a heading, though it is made of figures.
  const isData = (cells: string[]): boolean =>
    isFigure(cells[width - 1]) && !(width > 1 && /^(19|20)\d\d\b(?![.,])/.test(cells[width - 1] ?? ""));
  const first = Math.max(0, all.findIndex(isData));
  const rows = all.slice(first).map((cells) => Array.from({ length: width }, (_, at) => cells[at] ?? ""));
  const count = countPrices(rows, width);
  const above = all[first - 1] ?? [];
  const headings =
    above.length > 1
      ? above.slice(-count)
      : (above[0]?.match(/\b20\d\d\b|\b(current|old|new|proposed|inside|outside)\b/gi) ?? []);
  return Array.from({ length: count }, (_, at) => {
    const own = rows.map((cells) => [...cells.slice(0, width - count), cells[width - count + at] ?? ""]);
    const heading =
      (headings.length === count && new Set(headings).size === count && headings[at]) || `Column ${at + 1}`;
    return { name: `${heading}, starting ${own[0]?.at(-1) ?? ""}`, rows: own };
  });
}
