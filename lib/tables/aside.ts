import { quote } from "../values/format.ts";
import { t, tn } from "../values/words.ts";
import { isFigure } from "./cells.ts";
import type { Layout } from "./layout.ts";
import { cellText, type Row } from "./table.ts";

const TOTAL =
  /^\W*(?:(?:grand|report|page|route|cycle|class|book|zone|district|overall|final|account|meter|period|year(?:ly)?|month(?:ly)?|annual|season)\b.{0,30}?)?(?:(?:sub[ -]?)?totals?|sum|average|avg|mean|count)(?:\s*(?:\/\s*avgs?|for\b.*|of\b.*|\(.*|\d.*|accounts|records|rows|use|usage|consumption|billed|amount))?\W*$|^tots\b/i;
const FOOTER =
  /^(?:(?:report )?(?:printed|generated|exported|created|prepared|downloaded)\b|page \d|run (?:date|time|on|by)\b|(?:\W+ ?)?end of\b|notes?:|source:|confidential|\(?\d[\d,]* (?:rows?|records?|accounts?)\b|\*|[-=_]{3})/i;

/** `# a comment`, or the fence around pasted text. A meter may be called `#1`. */
export function isComment(cells: readonly string[]): boolean {
  const [first = ""] = cells;
  return /^(```|# |#[^\d\s])/.test(first)
    ? cells.filter(Boolean).length < 3 || /^#( |#)/.test(first)
    : /^#./.test(first) && cells.filter(Boolean).length === 1;
}

/** Why a row below the headings holds no data, if it does not. */
export function whyAside(
  { header, above }: Pick<Layout, "header" | "above">,
  cells: readonly string[],
): string | undefined {
  if (/^[\d./:-]*\d$/.test(cells[0] ?? "")) return undefined;
  const first = cellText(cells.find((cell) => cell.trim()));
  if (first.length > 300) return undefined;
  if (TOTAL.test(first)) return t`a total`;
  const texts = (): string[] => cells.map(cellText).filter(Boolean);
  if (isComment(cells)) return t`a comment`;
  if (FOOTER.test(first) && (!texts().slice(1).some(isFigure) || /^page \d/i.test(first))) return t`a footer`;
  const repeats = (row: Row | undefined): boolean =>
    row?.cells.find(Boolean) === first && row.cells.filter(Boolean).join() === texts().join();
  return repeats(header) || above.some(({ row }) => repeats(row)) ? t`the headings again` : undefined;
}

const MOST_LISTED = 20;

/** The rows that were left out: how many, and the first few. */
export class LeftOut {
  count = 0;
  readonly rows: { row: number; why: string; text: string }[] = [];

  constructor(layout: Pick<Layout, "above">) {
    for (const { row, why } of layout.above) this.add(row.number, row.cells, why);
  }

  add(row: number, cells: readonly string[], why: string): void {
    if (++this.count <= MOST_LISTED)
      this.rows.push({
        row,
        why,
        text: cells
          .filter((cell) => cell.trim())
          .join(", ")
          .slice(0, 60),
      });
  }

  describe(): string[] {
    const more = this.count - this.rows.length;
    return [
      ...this.rows.map(({ row, why, text }) => t`Row ${row}, ${why}: ${quote(text)}`),
      ...(more > 0 ? [tn(more, "And # more row.", "And # more rows.")] : []),
    ];
  }
}
