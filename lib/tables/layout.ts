import type { Problem } from "../values/refusal.ts";
import type { Kind } from "./cells.ts";
import type { Heading } from "./headings.ts";
import type { Role } from "./roles.ts";
import type { Row } from "./table.ts";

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
