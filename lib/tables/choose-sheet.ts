import { choiceField } from "../inputs/choice-fields.ts";
import { type Inputs, readSettings, textOf } from "../inputs/field.ts";
import { formatList, formatNumber, quote } from "../values/format.ts";
import { orRefused, refuse } from "../values/refusal.ts";
import { t, tn } from "../values/words.ts";
import { MEGABYTE } from "./file-text.ts";
import type { Layout } from "./layout.ts";
import { FIT } from "./roles.ts";
import type { Sheet, TableFile, TableText } from "./table-file.ts";

/** The options that say which part of a workbook to read. */
export const SHEET_OPTIONS = ["sheet", "hiddenRows"];

export const hiddenRowsField = choiceField({
  label: t`Hidden and filtered rows`,
  options: [
    { value: "use", label: t`Use them` },
    { value: "skip", label: t`Leave them out` },
  ],
  fallback: "use",
});

/** Finds the columns that the caller wants, in the start of a table. */
export type LayoutReader = (text: string) => Layout;

const ROWS_TRIED = 60;
const MOST_NAMED = 10;

function listed(items: readonly (string | number)[]): string {
  const more = items.length - MOST_NAMED;
  return formatList(more > 0 ? [...items.slice(0, MOST_NAMED), tn(more, "# more", "# more")] : items);
}

export function nameOfSheet({ name, hidden }: Sheet): string {
  return hidden ? t`${name} (hidden)` : name;
}

/** 2 where its headings name what is wanted, 1 where that is in doubt, and 0 where nothing does. */
function suitability({ lines }: Sheet, layoutOf: LayoutReader): number {
  const layout = orRefused(() => layoutOf(lines.filter(Boolean).slice(0, ROWS_TRIED).join("\n")));
  if ("ok" in layout) return 0;
  const named = layout.columns.filter(({ role, fit = FIT.exact }) => role && fit >= FIT.loose);
  return Math.min(named.length, layout.asks.length > 0 ? 1 : 2);
}

function likeliest(sheets: readonly Sheet[], layoutOf: LayoutReader): Sheet {
  const visible = sheets.filter(({ hidden }) => !hidden);
  const ranked = (visible.length > 0 ? visible : sheets)
    .map((sheet) => ({
      sheet,
      suits: suitability(sheet, layoutOf),
      rows: sheet.lines.filter(Boolean).length,
    }))
    .sort((a, b) => b.suits - a.suits || b.rows - a.rows);
  return ranked[0]?.sheet as Sheet;
}

function sheetCalled(sheets: readonly Sheet[], text: string): Sheet {
  const names = listed(sheets.map(({ name }) => quote(name)));
  return (
    sheets.find(({ name }) => name.trim().toLowerCase() === text.toLowerCase()) ??
    refuse("sheet", t`No sheet called ${quote(text)} holds anything. The workbook has ${names}.`)
  );
}

function describe(sheet: Sheet, others: readonly Sheet[], skip: boolean): string[] {
  const { hiddenRows, hiddenColumns, merged } = sheet;
  const name = quote(nameOfSheet(sheet));
  const otherNames = listed(others.map((other) => quote(nameOfSheet(other))));
  const notices: string[] = [];
  if (others.length > 0) notices.push(t`The sheet ${name} was read. Left out: ${otherNames}.`);
  else if (sheet.hidden) notices.push(t`The sheet ${name} was read.`);
  const [count, rows] = [hiddenRows.length, listed(hiddenRows)];
  if (count > 0)
    notices.push(
      skip
        ? tn(
            count,
            "Row {1} is hidden or filtered out, and was left out.",
            "Rows {1} are hidden or filtered out, and were left out.",
            rows,
          )
        : tn(
            count,
            "Row {1} is hidden or filtered out, and was read with the rest.",
            "Rows {1} are hidden or filtered out, and were read with the rest.",
            rows,
          ),
    );
  if (hiddenColumns.length > 0)
    notices.push(t`Hidden columns were read with the rest: ${listed(hiddenColumns)}.`);
  if (merged.length > 0)
    notices.push(t`Merged cells count in their first row, and are blank in the others: ${listed(merged)}.`);
  return notices;
}

/** The sheet that `sheet` names, or else the longest of the visible ones that suit best. */
export function chooseTable(file: TableFile, options: Inputs, layoutOf: LayoutReader): TableText {
  const name = textOf(options, "sheet");
  const skip = readSettings({ hiddenRows: hiddenRowsField }, options).hiddenRows === "skip";
  if (typeof file === "string")
    return name || skip
      ? refuse("file", t`This file is plain text, which has no sheets or hidden rows to choose.`)
      : { text: file, notices: [] };
  const sheet = name ? sheetCalled(file, name) : likeliest(file, layoutOf);
  // A row that is left out stays as a blank one, so that the others keep their numbers.
  const skipped = new Set(skip ? sheet.hiddenRows : []);
  const others = file.filter((other) => other !== sheet);
  return {
    text: sheet.lines.map((line, at) => (skipped.has(at + 1) ? "" : line)).join("\n"),
    notices: describe(sheet, others, skip),
    sheet: sheet.name,
  };
}

/** A file within the limit may hold more text than that, since a workbook is packed. */
export function requireTableSize({ text }: TableText, megabytes: number): void {
  const size = new TextEncoder().encode(text).length / MEGABYTE;
  const rounded = formatNumber(String(Math.ceil(size * 10) / 10));
  if (size > megabytes)
    refuse(
      "file",
      t`As plain text, this table comes to ${rounded} MB, and the limit is ${megabytes} MB. Remove rows or columns that are not needed.`,
    );
}
