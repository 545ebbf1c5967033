import { isComment } from "./aside.ts";
import { kindOfCell } from "./cells.ts";
import { readHeading } from "./headings.ts";
import { readMeasure } from "./measures.ts";
import { FIT, type Role } from "./roles.ts";
import type { Row } from "./table.ts";

/** How many rows are searched for the headings. */
export const TOP_ROWS = 50;
/** A row with no figure or date in so many cells is taken to have none. */
const CELLS_TRIED = 50;

function filled({ cells }: Row): string[] {
  return cells.filter(Boolean);
}

function isData(cell: string): boolean {
  return /^(date|figure)$/.test(kindOfCell(cell));
}

function hasData(row: Row): boolean {
  return filled(row).slice(0, CELLS_TRIED).some(isData);
}

/** A second row of headings has units, and no figure or date. */
export function isUnitsRow(row: Row): boolean {
  return (
    filled(row).some(readMeasure) &&
    filled(row).every((cell) => readMeasure(cell) ?? !/(^|[^a-z])\d/i.test(cell))
  );
}

/** Without headings, a row that holds half of an entry is a mistyped one, and not a title. */
export function couldBeData(row: Row): boolean {
  return hasData(row) && filled(row).length > 1 && !isComment(row.cells);
}

/** Below a row that is plainly data, words are notes and not headings. */
function abovePlainData(rows: readonly Row[]): readonly Row[] {
  const first = rows.findIndex((row, at) => {
    const width = filled(row).length;
    const alike = (other: Row): boolean => hasData(other) && filled(other).length === width;
    return at > 0 && width > 2 && rows.slice(at - 1, at + 2).every(alike);
  });
  return first < 0 ? rows : rows.slice(0, first);
}

function lastRowOfWords(rows: readonly Row[], width: number): Row | undefined {
  const isWords = (row: Row): boolean =>
    !hasData(row) && filled(row).length >= Math.min(width, 2) && /^\P{N}/u.test(filled(row)[0] ?? "");
  const firstData = rows.findIndex((row) => hasData(row) && filled(row).length >= width);
  if (firstData < 0) return rows.find((row) => isWords(row) && filled(row).length === width);
  return rows.slice(0, firstData).findLast((row) => isWords(row) && !isUnitsRow(row));
}

/** The row that names the most roles, or else the last row of words above the figures. `named` are headings that the person gave. */
export function findHeader(
  rows: readonly Row[],
  roles: readonly Role[],
  named: readonly string[],
): Row | undefined {
  const top = rows.slice(0, TOP_ROWS).filter((row) => !isComment(row.cells) || row.cells.length > 2);
  const widths = rows.filter(hasData).map((row) => filled(row).length);
  const usualWidth = widths.sort((a, b) => a - b)[Math.floor(widths.length / 2)];

  function namesRole(cell: string): boolean {
    const heading = readHeading(cell);
    return (
      named.includes(heading.whole) || roles.some((role) => role.fit(heading, undefined, []) >= FIT.loose)
    );
  }
  function scoreOf(row: Row): number {
    const width = filled(row).length;
    const names = filled(row).filter(namesRole).length;
    const data = row.cells.filter(isData).length;
    if (names === 0 || width < Math.min(2, usualWidth ?? 1) || data * 2 >= width) return 0;
    // Of rows that name as many roles, the widest wins.
    return names - data + width / 1000;
  }

  const scores = abovePlainData(top).map(scoreOf);
  const best = Math.max(0, ...scores);
  if (best > 0) return top[scores.indexOf(best)];
  return lastRowOfWords(top, usualWidth ?? Math.max(...top.map((row) => filled(row).length)));
}
