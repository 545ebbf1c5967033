import { type Inputs, textOf } from "../inputs/field.ts";
import { refuse } from "../values/refusal.ts";
import { t } from "../values/words.ts";
import { whyAside } from "./aside.ts";
import { assignGiven, assignGuessed, assignUnits } from "./assign-roles.ts";
import { kindOf } from "./cells.ts";
import { couldBeData, findHeader, isUnitsRow, TOP_ROWS } from "./find-header.ts";
import { readHeading, wordsOf } from "./headings.ts";
import { type Column, COLUMN_OPTION, type Layout, NO_COLUMN } from "./layout.ts";
import type { Role } from "./roles.ts";
import type { Row, Table } from "./table.ts";

/** How many rows are looked at to tell what a column holds. */
export const SAMPLE_ROWS = 1000;
const MAX_COLUMNS = 1000;

function requireFewColumns(width: number): void {
  if (width > MAX_COLUMNS)
    refuse(
      "file",
      t`This table has more than ${MAX_COLUMNS} columns, which is the limit. Remove those that are not needed.`,
    );
}

function describeColumns(header: Row | undefined, units: Row | undefined, data: readonly Row[]): Column[] {
  const width = header
    ? header.cells.findLastIndex(Boolean) + 1
    : Math.max(0, ...data.map(({ cells }) => cells.findLastIndex(Boolean) + 1));
  requireFewColumns(width);
  const texts = header?.cells ?? [];
  return Array.from({ length: width }, (_, index) => {
    const text = texts[index] ?? "";
    const heading = readHeading(text);
    const cells = data.map((row) => row.cells[index] ?? "");
    const distinct =
      text &&
      text.length < 100 &&
      heading.whole !== NO_COLUMN &&
      texts.filter((other) => other.toLowerCase() === text.toLowerCase()).length === 1;
    const below = units?.cells[index]?.replace(/^[([]|[)\]]$|^\W+$/g, "") ?? "";
    return {
      index,
      name: distinct ? text : t`column ${index + 1}`,
      heading,
      kind: kindOf(cells),
      cells,
      unit: heading.unit || below,
    };
  });
}

/** Finds a table's headings, and gives each column a role from its heading and its cells. `finish` may give more. */
export function readLayout(
  { rows, separator }: Table,
  roles: readonly Role[],
  options: Inputs,
  finish?: (layout: Layout, options: Inputs) => void,
): Layout {
  if (rows.length === 0) refuse("file", t`This file is empty.`);
  for (const { cells } of rows.slice(0, TOP_ROWS)) requireFewColumns(cells.filter(Boolean).length);
  const named = Object.keys(options).flatMap((name) =>
    name.startsWith(COLUMN_OPTION) ? wordsOf(textOf(options, name)) : [],
  );
  const header = findHeader(rows.slice(0, SAMPLE_ROWS), roles, named);
  const start = header ? rows.indexOf(header) + 1 : Math.max(0, rows.findIndex(couldBeData));
  const units =
    header && rows[start] && isUnitsRow(rows[start]) && !rows.slice(start + 1, start + 3).some(isUnitsRow)
      ? rows[start]
      : undefined;
  const body = rows.slice(start + (units ? 1 : 0), start + SAMPLE_ROWS);
  const above = [
    ...rows.slice(0, header ? start - 1 : start).map((row) => ({ row, why: t`a title` })),
    ...(units ? [{ row: units, why: t`the units` }] : []),
  ];
  const data = body.filter(({ cells }) => !whyAside({ header, above }, cells));
  const columns = describeColumns(header, units, data);
  const first = body[0]?.number ?? ((units ?? header)?.number ?? 0) + 1;
  const layout: Layout = { separator, header, above, first, columns, roles, asks: [] };
  assignGuessed(layout, assignGiven(layout, options));
  finish?.(layout, options);
  assignUnits(layout, options);
  return layout;
}
