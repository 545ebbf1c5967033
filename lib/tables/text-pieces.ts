import { t } from "../values/words.ts";
import { FileDecoder, tidyText } from "./file-text.ts";
import type { TableText } from "./table-file.ts";

export interface TextPiece {
  /** With one kind of line ending. */
  text: string;
  /** How much of the file has been read, in the units of its size. */
  read: number;
  last: boolean;
}

export interface PiecedTable {
  pieces: Generator<TextPiece, void>;
  size: number;
  /** Complete once all the pieces have been read. */
  notices: string[];
}

export const PIECE_SIZE = 64 * 1024;

/** Decodes a CSV file as its bytes arrive. */
export function piecesOfBytes(
  all: Iterable<{ bytes: Uint8Array; last: boolean }>,
  size: number,
): PiecedTable {
  const notices: string[] = [];
  function* pieces(): Generator<TextPiece, void> {
    const decoder = new FileDecoder();
    let [read, held] = [0, ""];
    for (const { bytes, last } of all) {
      const text = held + decoder.decode(bytes, last);
      // A carriage return waits to see whether its line feed opens the next piece.
      held = !last && text.endsWith("\r") ? "\r" : "";
      yield { text: tidyText(held ? text.slice(0, -1) : text), read: (read += bytes.length), last };
    }
    if (decoder.guessedCodePage)
      notices.push(
        t`The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as “CSV UTF-8”.`,
      );
  }
  return { pieces: pieces(), size, notices };
}

export function piecesOfText({ text: whole, notices }: TableText): PiecedTable {
  const text = tidyText(whole);
  function* pieces(): Generator<TextPiece, void> {
    for (let read = PIECE_SIZE; read === PIECE_SIZE || read - PIECE_SIZE < text.length; read += PIECE_SIZE)
      yield {
        text: text.slice(read - PIECE_SIZE, read),
        read: Math.min(read, text.length),
        last: read >= text.length,
      };
  }
  return { pieces: pieces(), size: text.length, notices };
}
