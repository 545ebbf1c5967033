import { parseNumber } from "../inputs/typed-number.ts";
import { tidyText } from "../tables/file-text.ts";
import { isBlank } from "../tables/table.ts";
import { ZERO } from "../values/decimal.ts";
import { formatNumber } from "../values/format.ts";
import type { FigureDraft, TierDraft } from "./draft-schema.ts";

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
