import { Unzip, UnzipInflate, zipSync } from "fflate";
import Papa from "papaparse";
import readExcelFile from "read-excel-file/universal";
import { Decimal } from "../values/decimal.ts";
import { formatList, formatNumber, quote } from "../values/format.ts";
import { Refusal, refuse } from "../values/refusal.ts";
import { t } from "../values/words.ts";
import { joinBytes } from "./file-text.ts";
import type { TableText } from "./table-file.ts";

const MAX_UNPACKED_MEGABYTES = 100;
/** Rows times columns, blank cells included. */
const MAX_CELLS = 10_000_000;
const STEP = 16_384;

const DAMAGED = t`This file is not an Excel workbook, or is damaged. Save it again as .xlsx or as “CSV UTF-8”.`;

/** The parts that hold cells. Their sizes are counted as they unpack, since an archive can lie about them. */
function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  const parts = new Map<string, Uint8Array[]>();
  let size = 0;
  const unzip = new Unzip((file) => {
    if (!/^xl\/.*\.(xml|rels)$/.test(file.name)) return;
    const pieces: Uint8Array[] = [];
    parts.set(file.name, pieces);
    file.ondata = (error, piece) => {
      if (error) throw error;
      if (Math.max((size += piece.length), file.originalSize ?? 0) > MAX_UNPACKED_MEGABYTES * 1024 * 1024)
        refuse(
          "file",
          t`This workbook unpacks to more than ${MAX_UNPACKED_MEGABYTES} MB, which is the limit. Save the sheet as “CSV UTF-8”.`,
        );
      pieces.push(piece);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP)
    unzip.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  return Object.fromEntries([...parts].map(([name, pieces]) => [name, joinBytes(pieces)]));
}

/** One stray cell far to the right and far down would have the reader fill in all those between. */
function requireFewCells(parts: readonly Uint8Array[]): void {
  let cells = 0;
  for (const part of parts) {
    let [rows, columns] = [0, 1];
    for (const [, letters = "", row] of new TextDecoder()
      .decode(part)
      .matchAll(/\sr\s*=\s*["']([A-Z]*)(\d+)/g)) {
      rows = Math.max(rows, Number(row));
      let column = 0;
      for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
      columns = Math.max(columns, column);
    }
    cells += rows * columns;
  }
  if (cells > MAX_CELLS)
    refuse(
      "file",
      t`This workbook spans more than ${formatNumber(String(MAX_CELLS))} cells, which is the limit. Delete the unused rows and columns, or save it as “CSV UTF-8”.`,
    );
}

function textOfCell(cell: unknown): string {
  if (cell instanceof Date) {
    const stamp = new Date(Math.round(cell.getTime() / 1000) * 1000).toISOString().slice(0, 19);
    // A time of day alone is a date before 1900.
    return stamp < "1900" ? stamp.slice(11) : stamp.replace("T00:00:00", "").replace("T", " ");
  }
  // A spreadsheet shows 15 digits, and those after them are left over from binary fractions.
  if (typeof cell === "number") return new Decimal(cell).toSignificantDigits(15).toFixed();
  if (typeof cell === "boolean") return cell ? "yes" : "no";
  return typeof cell === "string" ? cell : "";
}

/** A workbook's longest sheet as CSV, so that it goes the same way as any other table. */
export async function readWorkbook(bytes: Uint8Array): Promise<TableText> {
  try {
    const parts = unpack(bytes);
    requireFewCells(Object.values(parts));
    // Packed again without compression, the parts are read with no worker, which the pages' security policy forbids.
    const sheets = await readExcelFile(zipSync(parts, { level: 0 }).buffer);
    const [longest, ...others] = sheets
      .filter(({ data }) => data.length > 0)
      .sort((a, b) => b.data.length - a.data.length);
    if (!longest) refuse("file", t`This workbook is empty.`);
    return {
      text: Papa.unparse(
        longest.data.map((row) => row.map(textOfCell)),
        { newline: "\n" },
      ),
      notices:
        others.length > 0
          ? [
              t`The longest sheet, ${quote(longest.sheet)}, was read. Left out: ${formatList(others.slice(0, 10).map(({ sheet }) => quote(sheet)))}.`,
            ]
          : [],
    };
  } catch (error) {
    if (error instanceof Refusal) throw error;
    refuse("file", DAMAGED);
  }
}
