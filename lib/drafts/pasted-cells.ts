import { simplifyName } from "../inputs/choice-fields.ts";
import { parseNumber } from "../inputs/typed-number.ts";
import { tidyText } from "../tables/file-text.ts";
import { isBlank } from "../tables/table.ts";
import { ZERO } from "../values/decimal.ts";
import { formatNumber } from "../values/format.ts";
import type { FigureDraft, SheetDraft, TierDraft } from "./draft-schema.ts";
import { addAnswer, answersTo, isBlankFigure, newTier } from "./sheet-draft.ts";

/** The rows of some cells copied from a spreadsheet, less any heading. Undefined for a single value. */
export function pastedRows(text: string): string[][] | undefined {
  const tidy = tidyText(text).replace(/\n+$/, "");
  if (!/[\t\n]/.test(tidy)) return undefined;
  // A meter size such as 5/8" would open a quotation if a spreadsheet had not wrapped it, so neither is relied on.
  const cell = (raw: string): string =>
    (/^".*"$/.test(raw) ? raw.slice(1, -1).replaceAll('""', '"') : raw).trim();
  const rows = tidy
    .split("\n")
    .map((line) => line.split("\t").map(cell))
    .filter((cells) => !isBlank(cells));
  const width = Math.max(0, ...rows.map((cells) => cells.findLastIndex(Boolean) + 1));
  const first = rows.findIndex((cells) =>
    /^\W*\d|^(free|included|none|no charge)$/i.test(cells[width - 1] ?? ""),
  );
  return rows
    .slice(Math.max(first, 0))
    .map((cells) => Array.from({ length: width }, (_, at) => cells[at] ?? ""));
}

/** A figure without the words that follow it, such as “per 1,000 gallons”. */
export function pastedFigure(cell = ""): FigureDraft {
  return {
    text: /^(free|included|no charge)$/i.test(cell)
      ? "0"
      : cell.replace(/\s*(per\b|\/\s*[a-z\d]*[a-z]).*$/i, ""),
  };
}

const OPEN_ENDED = /over|above|more|beyond|excess|all|\bup$|\+|>|∞/i;

/** Tiers from rows that end in a price, after a limit, a range such as `2,001 - 10,000`, or `Next 8,000`. */
export function pastedTiers(rows: readonly string[][]): TierDraft[] {
  let reached = ZERO;
  return rows.map((cells, at) => {
    const range = cells
      .slice(0, -1)
      .join(" | ")
      .replace(/\b(tier|block|step|band|level)\s*\d+/gi, "");
    const numbers = range.match(/\d[\d,]*(\.\d+)?/g) ?? [];
    const last = at === rows.length - 1;
    // In a last row whose second column is empty, the one number is where the tier starts.
    const open =
      numbers.length < 2 &&
      last &&
      (OPEN_ENDED.test(range.replace(/gallons?/gi, "")) || /\d[^|]*\|[\s–-]*$/.test(range));
    const limit = open ? undefined : numbers.at(-1);
    const read = parseNumber(limit ?? "");
    const width = /next/i.test(range) && "value" in read;
    if ("value" in read) reached = read.value.number.plus(width ? reached : ZERO);
    return { upTo: { text: width ? formatNumber(reached, 8) : limit }, price: pastedFigure(cells.at(-1)) };
  });
}

/** Where some cells were pasted into a table. */
export interface Paste<Column> {
  rows: string[][];
  start: number;
  column: Column;
}

/** One column goes down from `start`, and several replace the tiers from there on. */
export function pasteIntoTiers(tiers: TierDraft[], { rows, start, column }: Paste<"upTo" | "price">): void {
  if ((rows[0]?.length ?? 0) > 1) tiers.splice(start, Infinity, ...pastedTiers(rows));
  else
    for (const [offset, [cell]] of rows.entries())
      tiers[start + offset] = { ...(tiers[start + offset] ?? newTier()), [column]: pastedFigure(cell) };
  // Water past a last limit needs a price too.
  if (!isBlankFigure(tiers.at(-1)?.upTo)) tiers.push(newTier());
}

/** The id of a new row with some name. It takes the place of a blank row if there is one. */
function claimRow(draft: SheetDraft, by: string, name: string): string | undefined {
  if (by === "date") {
    // The first rates may be left without a date.
    const set = draft.sets.slice(1).find(({ from }) => !from.trim());
    if (!set) return addAnswer(draft, by, name);
    set.from = name;
    return set.id;
  }
  const row = answersTo(draft, by)?.find(({ label }) => !label.trim());
  if (!row) return addAnswer(draft, by, name);
  row.label = name;
  return row.id;
}

/** Figures alone go down from `start`, and a row with a name goes to that answer. */
export function pasteIntoTable(
  draft: SheetDraft,
  table: FigureDraft,
  paste: Paste<"names" | "figures">,
): void {
  const { by = "" } = table;
  for (const [offset, [first = "", second]] of paste.rows.entries()) {
    const rows = answersTo(draft, by) ?? [];
    const named = second !== undefined || paste.column === "names";
    const id = named
      ? (rows.find(({ label }) => simplifyName(label) === simplifyName(first))?.id ??
        claimRow(draft, by, first))
      : (rows[paste.start + offset]?.id ?? addAnswer(draft, by));
    const figure = named ? second : first;
    if (id && figure !== undefined) table.cells = { ...table.cells, [id]: pastedFigure(figure) };
  }
}
