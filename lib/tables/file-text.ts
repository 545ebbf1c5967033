import { refuse } from "../values/refusal.ts";
import { t } from "../values/words.ts";

const NOT_TEXT: readonly [signature: number[], what: string][] = [
  [[0x50, 0x4b, 0x03, 0x04], t`This file is a workbook or zip archive.`],
  [[0xd0, 0xcf, 0x11, 0xe0], t`This file is an old or password-protected Excel workbook.`],
  [[0x25, 0x50, 0x44, 0x46], t`This file is a PDF.`],
  [[0x1f, 0x8b], t`This file is a gzip archive.`],
  [[0xff, 0xfe, 0x00, 0x00], t`This file is in UTF-32.`],
  [[0x00, 0x00, 0xfe, 0xff], t`This file is in UTF-32.`],
];

export const MEGABYTE = 1024 * 1024;

export function requireSize(bytes: number, megabytes: number): void {
  if (bytes > megabytes * MEGABYTE)
    refuse("file", t`This file is over the limit of ${megabytes} MB. Use a smaller one.`);
}

/** Also for text that never was a file. Its length alone settles most cases, without encoding it. */
export function requireTextSize(text: string, megabytes: number): void {
  requireSize(text.length, megabytes);
  requireSize(new TextEncoder().encode(text).length, megabytes);
}

function encodingOf(start: Uint8Array): string {
  const startsWith = (signature: number[]): boolean => signature.every((byte, at) => start[at] === byte);
  for (const [signature, what] of NOT_TEXT) {
    if (startsWith(signature))
      refuse("file", `${what} ${t`Save it as plain text (for a table, “CSV UTF-8”) and try again.`}`);
  }
  if (startsWith([0xff, 0xfe])) return "utf-16le";
  if (startsWith([0xfe, 0xff])) return "utf-16be";
  // Without a mark, UTF-16 shows as a zero byte beside each Latin letter.
  const sample = start.subarray(0, 200);
  const zeros = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > sample.length / 4) return "utf-16le";
  return zeros(0) > sample.length / 4 ? "utf-16be" : "utf-8";
}

/** Decodes a file piece by piece. Bytes that are not UTF-8 or UTF-16 are read as Windows-1252, which Excel writes. */
export class FileDecoder {
  private decoder: InstanceType<typeof TextDecoder> | undefined;
  private held: Uint8Array = new Uint8Array();

  get guessedCodePage(): boolean {
    return this.decoder?.encoding === "windows-1252";
  }

  decode(piece: Uint8Array, last: boolean): string {
    let bytes = piece;
    if (this.held.length > 0) {
      bytes = new Uint8Array(this.held.length + piece.length);
      bytes.set(this.held);
      bytes.set(piece, this.held.length);
    }
    if (!this.decoder) {
      const encoding = encodingOf(bytes);
      this.decoder = new TextDecoder(encoding, { fatal: encoding === "utf-8" });
    }
    // A character that may be cut in two waits for the next piece, so that a change of encoding loses no byte.
    let end = bytes.length;
    if (!last && this.decoder.fatal) {
      const lead = bytes.subarray(-3).findLastIndex((byte) => byte >= 0xc0);
      if (lead >= 0) end = Math.max(0, end - 3) + lead;
    }
    // A copy, since the caller may fill the same buffer again.
    this.held = Uint8Array.from(bytes.subarray(end));
    try {
      return this.decoder.decode(bytes.subarray(0, end), { stream: !last || !this.decoder.fatal });
    } catch {
      // One stray byte among good UTF-8 does not make the file another encoding.
      const lenient = new TextDecoder().decode(bytes.subarray(0, end));
      const stray = lenient.split("\uFFFD").length - 1;
      if (lenient.replace(/\p{ASCII}/gu, "").length > 2 * stray) {
        this.decoder = new TextDecoder("utf-8", { fatal: true });
        return lenient;
      }
      this.decoder = new TextDecoder("windows-1252");
      // Outside streaming mode, Node 20 reads Windows-1252 as Latin-1 and loses its quotes and dashes.
      return this.decoder.decode(bytes.subarray(0, end), { stream: true });
    }
  }
}

export function decodeFile(bytes: Uint8Array): string {
  return new FileDecoder().decode(bytes, true);
}

/** One kind of line ending, and no byte-order or end-of-file mark. */
export function tidyText(text: string): string {
  return text
    .replace(/\r{1,2}\n|\r/g, "\n")
    .replaceAll("\uFEFF", "")
    .replaceAll("\u001A", "");
}

export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const all = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    all.set(piece, at);
    at += piece.length;
  }
  return all;
}
