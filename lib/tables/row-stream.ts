import { t } from "../values/words.ts";
import { refuseRow, splitRows, UNCLOSED_QUOTE } from "./table.ts";

/** A longer row can only be a quotation mark that never closes. */
const MAX_ROW_LENGTH = 1_000_000;

export type RowHandler = (cells: string[], row: number, broken?: string) => void;

function occurrences(text: string, character: string): number {
  return text.split(character).length - 1;
}

/** Cuts text that arrives in pieces into rows. A row with a stray quotation mark is reported, and spoils no other. */
export class RowStream {
  private waiting = "";
  private rows = 0;

  constructor(
    private readonly separator: string,
    private readonly onRow: RowHandler,
  ) {}

  /** Line endings must already be `\n`. */
  push(piece: string, last: boolean): void {
    const all = this.waiting + piece;
    const end = last ? all.length : all.lastIndexOf("\n") + 1;
    if (all.length - end > MAX_ROW_LENGTH)
      refuseRow(
        this.rows + 1,
        t`This row is over the limit of 1,000,000 characters. Check that this is a CSV file.`,
      );
    this.waiting = this.emit(all.slice(0, end), last) + all.slice(end);
  }

  /** Hands on the rows of whole lines, and returns those that must wait for a quoted cell to close. */
  private emit(lines: string, last: boolean): string {
    let text = lines;
    while (text) {
      // Papa Parse lets a space follow a closing quote only before a line ending, and gives an empty row after the last.
      const { data, errors } = splitRows(text.endsWith("\n") ? text : `${text}\n`, this.separator);
      const error = errors.find(({ type }) => type === "Quotes");
      let start = 0;
      for (const cells of data.slice(0, error ? error.row : -1)) {
        this.onRow(cells, ++this.rows);
        if (error)
          for (let breaks = occurrences(cells.join(""), "\n"); breaks >= 0; breaks--)
            start = text.indexOf("\n", start) + 1;
      }
      if (!error) break;
      text = text.slice(start);
      if (error.code === "MissingQuotes" && !last && text.length <= MAX_ROW_LENGTH) return text;

      const lineEnd = text.includes("\n") ? text.indexOf("\n") : text.length;
      this.onRow(text.slice(0, lineEnd).split(this.separator), ++this.rows, UNCLOSED_QUOTE);
      text = text.slice(lineEnd + 1);
    }
    return "";
  }
}
