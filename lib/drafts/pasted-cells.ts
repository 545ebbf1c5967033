import { parseNumber } from "../inputs/typed-number.ts";
import { simplifyKey } from "../owrs/names.ts";
import { ZERO } from "../values/decimal.ts";
import { formatNumber } from "../values/format.ts";
import type { FigureDraft, SheetDraft, TierDraft } from "./draft-schema.ts";
import { addAnswer, answersTo, isBlankFigure, newTier } from "./sheet-draft.ts";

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
      .replace(/\b(tier|block|step|band|level)\s*\d+/gi, "")
      .replace(/\bper\s+\d[\d,]*/gi, "");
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
  if ((rows[0]?.length ?? 0) > 1)
    tiers.splice(start, Infinity, ...pastedTiers(rows.filter((cells) => cells.at(-1))));
  else
    for (const [offset, [cell]] of rows.entries())
      tiers[start + offset] = { ...(tiers[start + offset] ?? newTier()), [column]: pastedFigure(cell) };
  // Water past a last limit needs a price too.
  if (!isBlankFigure(tiers.at(-1)?.upTo)) tiers.push(newTier());
}

/** `3/4" meter` is `¾ inch`. */
function isSameAnswer(one: string, other: string): boolean {
  const [a, b] = [one, other].map((text) => simplifyKey(text.replace(/\s+meters?$/i, "").trim()));
  return a === b;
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
  for (const [offset, cells] of paste.rows.entries()) {
    const second = cells.length > 1 ? cells.at(-1) : undefined;
    const first = cells
      .slice(0, second === undefined ? 1 : -1)
      .filter(Boolean)
      .join(" ");
    // A heading among the rows has no figure.
    if (second === "") continue;
    const rows = answersTo(draft, by) ?? [];
    const named = second !== undefined || paste.column === "names";
    const id = named
      ? (rows.find(({ label }) => isSameAnswer(label, first))?.id ?? claimRow(draft, by, first))
      : (rows[paste.start + offset]?.id ?? addAnswer(draft, by));
    const figure = named ? second : first;
    if (id && figure !== undefined) table.cells = { ...table.cells, [id]: pastedFigure(figure) };
  }
}
