import { simplifyName } from "../inputs/choice-fields.ts";
import type { Conventions, NamedField, Parsed } from "../inputs/field.ts";
import { parseDay, parseMonth } from "../inputs/typed-date.ts";
import { parseNumber, withUnit } from "../inputs/typed-number.ts";
import { formatList, quote } from "../values/format.ts";
import { refuse } from "../values/refusal.ts";
import { cellText, guessSeparator, inferConventions, isBlank, refuseRow, splitHeading, splitRows } from "./table.ts";

/** How many rows are searched for the header, and for signs of how dates and numbers are spelled. */
const SAMPLE_ROWS = 1000;

export interface InputColumn {
  index: number;
  name: string;
  /** From a heading such as `use (litres)`. */
  unit: string;
  control: NamedField["control"];
  conventions: Conventions;
}

export interface Layout {
  separator: string;
  /** The header's place among the file's rows, from 0. */
  headerIndex: number;
  header: string[];
  columns: InputColumn[];
}

/** Finds the header, which is the row near the top that names the most inputs. */
export function findLayout(
  fields: readonly NamedField[],
  /** Further columns of figures. */
  others: readonly string[],
  start: string,
  given: Conventions,
): Layout {
  const names = [...others, ...fields.map(({ name }) => name)];
  const spellings = new Map(names.map((name) => [simplifyName(name), name]));
  const columnsOf = (cells: readonly string[]): InputColumn[] =>
    cells.flatMap((cell, index) => {
      const heading = splitHeading(cellText(cell));
      const name = spellings.get(simplifyName(heading.name));
      const field = fields.find((each) => each.name === name);
      return name
        ? [
            {
              index,
              name,
              unit: field?.unit ? heading.unit : "",
              control: field?.control ?? "number",
              conventions: given,
            },
          ]
        : [];
    });

  const separator = guessSeparator(start);
  const rows = splitRows(start, separator, SAMPLE_ROWS).data;
  const counts = rows.slice(0, 50).map((cells) => columnsOf(cells).length);
  const headerIndex = counts.indexOf(Math.max(1, ...counts));
  const header = rows[headerIndex];
  if (!header) {
    const inputs = formatList(
      fields.map(({ name }) => name),
      "or",
    );
    refuse(
      "file",
      rows.every(isBlank)
        ? "This file is empty."
        : `No row near the top names an input. Add a header row with ${inputs}.`,
    );
  }
  const columns = columnsOf(header);
  const twice = columns.find(({ name }, at) => columns.findIndex((other) => other.name === name) < at);
  if (twice) refuseRow(headerIndex + 1, `Two columns are called ${quote(twice.name)}. Rename or remove one.`);

  // In a file of one column, a comma is part of the number.
  const own = header.length === 1 ? "\t" : separator;
  const sample = (own === separator ? rows : splitRows(start, own, SAMPLE_ROWS).data).slice(headerIndex + 1);
  const cellsOf = (chosen: readonly InputColumn[]): string[] =>
    chosen.flatMap(({ index }) => sample.map((cells) => cellText(cells[index])));
  const dates = cellsOf(columns.filter(({ control }) => control === "date" || control === "month"));
  const numbers = columns.filter(({ control }) => control === "number");
  // A file with semicolons was written by a program, in one style throughout. Any other may have been typed.
  for (const column of columns)
    column.conventions = inferConventions(own, dates, cellsOf(own === ";" ? numbers : [column]), given);
  return {
    separator: own,
    headerIndex,
    header: header.slice(0, header.findLastIndex((cell) => cell.trim() !== "") + 1),
    columns,
  };
}

/** A cell as a person would type it, with its column's unit and spelling settled. */
export function inputFrom(
  { control, unit, conventions }: InputColumn,
  cell: string | undefined,
): Parsed<string> {
  const text = cellText(cell);
  if (!text) return { value: "" };
  if (control === "date") return parseDay(text, conventions);
  if (control === "month") return parseMonth(text, conventions);
  if (control !== "number" || conventions.decimal === undefined || conventions.decimal === "point")
    return { value: withUnit(text, unit) };
  const read = parseNumber(text, conventions);
  if ("error" in read)
    return "value" in parseNumber(text)
      ? { error: `${read.error} Add decimal=point or decimal=comma.` }
      : read;
  const { number, dollars, rest } = read.value;
  return { value: `${dollars ? "$" : ""}${number.toString()} ${rest || unit}`.trim() };
}
