import { decodeFile, requireSize } from "./file-text.ts";

export const MAX_WORKBOOK_MEGABYTES = 25;

export interface TableText {
  text: string;
  /** What was guessed on the way from bytes to text. */
  notices: string[];
}

export function isWorkbook(start: Uint8Array): boolean {
  return [0x50, 0x4b, 0x03, 0x04].every((byte, at) => start[at] === byte);
}

/** The text of a CSV file or a workbook. The workbook's reader is loaded only when there is one. */
export async function tableTextOf(bytes: Uint8Array): Promise<TableText> {
  if (!isWorkbook(bytes)) return { text: decodeFile(bytes), notices: [] };
  requireSize(bytes.length, MAX_WORKBOOK_MEGABYTES);
  return (await import("./workbook.ts")).readWorkbook(bytes);
}
