import { type Inputs, textOf, type Texts } from "../inputs/field.ts";
import { formatList, quote } from "../values/format.ts";
import { type Problem, refuse } from "../values/refusal.ts";
import type { Unit } from "../values/units.ts";
import { t } from "../values/words.ts";
import { isComment, whyAside } from "./aside.ts";
import { type Kind, kindOf, kindOfCell } from "./cells.ts";
import { type Heading, readHeading, SAYS, wordsOf } from "./headings.ts";
import { dimensionOf, readMeasure } from "./measures.ts";
import type { Row, Table } from "./table.ts";

/** How many rows are searched for the headings, and how many are looked at to tell what a column holds. */
const TOP_ROWS = 50;
export const SAMPLE_ROWS = 1000;

/** How well a column fits a role. */
export const FIT = { none: 0, values: 1, loose: 2, close: 3, exact: 4 };

/** Something that a column can hold. The option `column.<name>` names the column that does. */
export interface Role {
  name: string;
  label: string;
  /** One of `FIT`, or a figure between two of them. `cells` is empty while the row of headings is being looked for. */
  fit: (heading: Heading, kind: Kind | undefined, cells: readonly string[]) => number;
  /** Where its figures have a unit: the usual one, and the option that gives another. */
  unit?: Unit;
  unitOption?: string;
  /** Of columns that fit equally, the first will do. */
  anyOne?: true;
}

export interface Column {
  index: number;
  /** Its heading, or `column 3` where that would not tell it from the others. */
  name: string;
  heading: Heading;
  kind: Kind;
  /** Its first cells. */
  cells: string[];
  role?: Role;
  /** How well it fits its role. Absent when the person chose it. */
  fit?: number;
  /** From an option, its heading or the row of units. */
  unit: string;
  /** The column that gives each row's unit. */
  unitFrom?: Column;
}

export interface Layout {
  separator: string;
  header?: Row;
  /** Titles above the headings, and a row of units below them. */
  above: { row: Row; why: string }[];
  /** The number of the first row that may hold data. */
  first: number;
  columns: Column[];
  roles: readonly Role[];
  /** What must be answered before the table can be used. */
  asks: Problem[];
}

export const COLUMN_OPTION = "column.";
/** As a column's name, it says that there is none. */
export const NO_COLUMN = "none";

export function columnFor({ columns }: Pick<Layout, "columns">, role: string): Column | undefined {
  return columns.find((column) => column.role?.name === role);
}

/** A reply gives roles to columns, and `undefined` stands for no column. */
export type Reply = [label: string, columns: Record<string, Column | undefined>];

export function ask(role: string, message: string, ...replies: Reply[]): Problem {
  const answers = (columns: Reply[1]): Texts =>
    Object.fromEntries(
      Object.entries(columns).map(([name, column]) => [COLUMN_OPTION + name, column?.name ?? NO_COLUMN]),
    );
  return {
    input: COLUMN_OPTION + role,
    message,
    ...(replies.length > 0 && {
      replies: replies.map(([label, columns]) => ({ label, answers: answers(columns) })),
    }),
  };
}

/** A reply for each of some columns that may have a role. */
export function eachAs(role: string, columns: readonly Column[]): Reply[] {
  return columns.slice(0, 10).map((column) => [t`It is ${quote(column.name)}`, { [role]: column }]);
}

export function askMultiplied(water: Column, multiplier: Column): Problem {
  return ask(
    "multiplier",
    t`${quote(water.name)} may have been multiplied already. Say whether ${quote(multiplier.name)} is still to be applied.`,
    [t`Multiply it`, { multiplier }],
    [t`It is multiplied already`, { multiplier: undefined }],
  );
}

function filled({ cells }: Row): string[] {
  return cells.filter(Boolean);
}

function hasData(row: Row): boolean {
  return row.cells.some((cell) => /^(date|figure)$/.test(kindOfCell(cell)));
}

/** The row that names the most roles, or else the last row of words above the figures. */
function findHeader(rows: readonly Row[], roles: readonly Role[], named: readonly string[]): Row | undefined {
  const top = rows.slice(0, TOP_ROWS).filter((row) => !isComment(row.cells) || row.cells.length > 2);
  const widths = rows
    .slice(0, SAMPLE_ROWS)
    .filter(hasData)
    .map((row) => filled(row).length)
    .sort((a, b) => a - b);
  const usual = Math.min(2, widths[widths.length >> 1] ?? 1);
  const scoreOf = (row: Row): number => {
    const fits = filled(row).map((cell) => {
      const heading = readHeading(cell);
      return named.includes(heading.whole)
        ? FIT.exact
        : Math.max(0, ...roles.map((role) => role.fit(heading, undefined, [])));
    });
    const count = fits.filter((fit) => fit >= FIT.loose).length;
    const data = row.cells.filter((cell) => /^(date|figure)$/.test(kindOfCell(cell))).length;
    return count === 0 || fits.length < usual || data * 2 >= fits.length
      ? 0
      : count - data + fits.length / 1000;
  };
  // Below a row that is plainly data, words are notes and not headings.
  const plain = top.findIndex(
    (row, at) =>
      at > 0 &&
      top
        .slice(at - 1, at + 2)
        .every(
          (each) => hasData(each) && filled(each).length === filled(row).length && filled(row).length > 2,
        ),
  );
  const scores = top.slice(0, plain < 0 ? undefined : plain).map(scoreOf);
  const best = Math.max(0, ...scores);
  if (best > 0) return top[scores.indexOf(best)];
  const width = widths[widths.length >> 1] ?? Math.max(...top.map((row) => filled(row).length));
  const firstData = top.findIndex((row) => hasData(row) && filled(row).length >= width);
  const words = top
    .slice(0, firstData < 0 ? undefined : firstData)
    .filter(
      (row) =>
        !hasData(row) && filled(row).length >= Math.min(width, 2) && /^\P{N}/u.test(filled(row)[0] ?? ""),
    );
  return firstData < 0
    ? words.find((row) => filled(row).length === width)
    : words.findLast((row) => !isUnitsRow(row));
}

/** A second row of headings has units, and no figure or date. */
function isUnitsRow(row: Row): boolean {
  return (
    filled(row).some(readMeasure) &&
    filled(row).every((cell) => readMeasure(cell) ?? !/(^|[^a-z])\d/i.test(cell))
  );
}

function describeColumns(header: Row | undefined, units: Row | undefined, data: readonly Row[]): Column[] {
  const width = header
    ? header.cells.findLastIndex(Boolean) + 1
    : Math.max(0, ...data.map(({ cells }) => cells.findLastIndex(Boolean) + 1));
  if (width > MAX_COLUMNS)
    refuse(
      "file",
      t`This table has more than ${MAX_COLUMNS} columns, which is the limit. Remove those that are not needed.`,
    );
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

const MAX_COLUMNS = 1000;

/** Gives the roles that `column.<role>` names, and returns those that are settled. */
function assignGiven({ columns, roles, asks }: Layout, options: Inputs): Set<Role> {
  const settled = new Set<Role>();
  for (const option of Object.keys(options).filter(
    (name) => name.startsWith(COLUMN_OPTION) && textOf(options, name),
  )) {
    const text = textOf(options, option);
    const role = roles.find(({ name }) => COLUMN_OPTION + name === option);
    const column =
      columns.find(({ name }) => name.toLowerCase() === text.toLowerCase()) ??
      columns.find(({ heading }) => heading.whole === wordsOf(text)) ??
      columns.find(({ heading }) => heading.name === wordsOf(text)) ??
      columns[Number(/^(?:columna? ?)?(\d+)$/i.exec(text)?.[1]) - 1];
    const none = text.toLowerCase() === NO_COLUMN;
    const names = formatList(
      columns.slice(0, 40).map(({ name }) => quote(name)),
      "or",
    );
    if (!role)
      asks.push({
        input: option,
        message: t`No column can hold that. Use ${formatList(
          roles.map(({ name }) => COLUMN_OPTION + name).filter((name) => !name.includes(".rate.")),
          "or",
        )}.`,
      });
    else if (!column && !none)
      asks.push(ask(role.name, t`There is no column called ${quote(text)}. Use ${names}.`));
    else if (column?.role && !none)
      asks.push(
        ask(
          role.name,
          t`${quote(column.name)} is named for ${column.role.name} too. Give each its own column.`,
        ),
      );
    else if (column && !none) column.role = role;
    if (role) settled.add(role);
  }
  return settled;
}

/** The best fits are paired first. Where two columns fit a role equally and differ, the person must choose. */
function assignGuessed({ columns, roles, asks }: Layout, settled: Set<Role>): void {
  const fits = columns
    .flatMap((column) =>
      roles.map((role) => ({ column, role, fit: role.fit(column.heading, column.kind, column.cells) })),
    )
    .filter(({ fit }) => fit > 0)
    .sort((a, b) => b.fit - a.fit);
  for (const { column, role, fit } of fits) {
    if (column.role || settled.has(role)) continue;
    settled.add(role);
    const rival = fits.find(
      (other) =>
        other.role === role &&
        other.fit === fit &&
        other.column !== column &&
        !other.column.role &&
        other.column.cells.join() !== column.cells.join(),
    );
    if (rival && !role.anyOne)
      asks.push(
        ask(
          role.name,
          t`Two columns, ${quote(column.name)} and ${quote(rival.column.name)}, could each be “${role.label}”. Say which it is.`,
          ...eachAs(role.name, [column, rival.column]),
        ),
      );
    else Object.assign(column, { role, fit });
  }
}

/** A column of units serves the column that it is named after, or else those that it could measure. */
function assignUnits({ columns }: Layout, options: Inputs): void {
  const stem = ({ heading }: Column): string =>
    heading.whole.replace(/ ?(uom|units?( of measure(ment)?)?)$/, "");
  const sources = columns.filter(
    ({ role, kind }) =>
      role?.name === UNIT_ROLE.name ||
      (!role && kind === "unit" && !textOf(options, COLUMN_OPTION + UNIT_ROLE.name)),
  );
  for (const column of columns) {
    const { unit, unitOption = "" } = column.role ?? {};
    const given = textOf(options, unitOption);
    if (!unit) column.unit = "";
    else if (given) column.unit = given;
    if (!unit || given) continue;
    const fitting = sources.filter(({ cells }) => {
      const measure = readMeasure(cells.find(Boolean) ?? "");
      return ((measure && dimensionOf(measure)) ?? "volume") === unit.measure;
    });
    const others = columns.filter((other) => other !== column && !sources.includes(other));
    column.unitFrom =
      fitting.find((source) => stem(source) && column.heading.name.includes(stem(source))) ??
      fitting
        .filter((source) => !stem(source) || !others.some(({ heading }) => heading.name === stem(source)))
        .sort((a, b) => Math.abs(a.index - column.index - 0.5) - Math.abs(b.index - column.index - 0.5))[0];
  }
  for (const source of sources)
    source.role = columns.some(({ unitFrom }) => unitFrom === source) ? UNIT_ROLE : undefined;
}

export const UNIT_ROLE: Role = {
  name: "unit",
  label: t`Unit`,
  anyOne: true,
  fit: ({ whole }, kind) => {
    if (SAYS.unit.test(whole) && kind !== "figure") return FIT.close;
    return /^units?$/.test(whole) && kind === "unit"
      ? FIT.exact + 1
      : kind === "unit"
        ? FIT.values
        : FIT.none;
  },
};

export const MULTIPLIER_ROLE: Role = {
  name: "multiplier",
  label: t`Multiplier`,
  fit: ({ name }) => (SAYS.multiplier.test(name) ? FIT.close : FIT.none),
};

/** Finds a table's headings, and gives each column a role from its heading and its cells. `finish` may give more. */
export function readLayout(
  { rows, separator }: Table,
  roles: readonly Role[],
  options: Inputs,
  finish?: (layout: Layout, options: Inputs) => void,
): Layout {
  if (rows.length === 0) refuse("file", t`This file is empty.`);
  const named = Object.keys(options).flatMap((name) =>
    name.startsWith(COLUMN_OPTION) ? wordsOf(textOf(options, name)) : [],
  );
  const header = findHeader(rows, roles, named);
  // Without headings, a row that holds half of an entry is a mistyped one, and not a title.
  const start = header
    ? rows.indexOf(header) + 1
    : Math.max(
        0,
        rows.findIndex((row) => hasData(row) && filled(row).length > 1 && !isComment(row.cells)),
      );
  const units =
    header && rows[start] && isUnitsRow(rows[start]) && !rows.slice(start + 1, start + 3).some(isUnitsRow)
      ? rows[start]
      : undefined;
  const body = rows.slice(start + (units ? 1 : 0), start + SAMPLE_ROWS);
  const above = [
    ...rows.slice(0, header ? start - 1 : start).map((row) => ({ row, why: t`a title` })),
    ...(units ? [{ row: units, why: t`the units` }] : []),
  ];
  const layout: Layout = {
    separator,
    header,
    above,
    first: (units ?? header)?.number ?? 0,
    columns: [],
    roles,
    asks: [],
  };
  layout.first = body[0]?.number ?? layout.first + 1;
  layout.columns = describeColumns(
    header,
    units,
    body.filter(({ cells }) => !whyAside(layout, cells)),
  );
  assignGuessed(layout, assignGiven(layout, options));
  finish?.(layout, options);
  assignUnits(layout, options);
  return layout;
}
