import { fstatSync, openSync, readSync } from "node:fs";
import { decodeFile, requireSize } from "../lib/tables/file-text.ts";
import { PIECE_SIZE } from "../lib/tables/text-pieces.ts";
import { refuse } from "../lib/values/refusal.ts";

export interface OpenFile {
  /** Zero for a pipe. */
  size: number;
  /** Whole pieces, up to a short one that ends the file. */
  pieces: Generator<{ bytes: Uint8Array; last: boolean }>;
}

/** A pipe may hand over a few bytes at a time, or have none ready. */
function fill(descriptor: number, buffer: Buffer): number {
  let filled = 0;
  while (filled < buffer.length) {
    try {
      const count = readSync(descriptor, buffer, filled, buffer.length - filled, null);
      if (count === 0) break;
      filled += count;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === "EOF") break;
      if (code !== "EAGAIN") refuse("file", `The file could not be read to its end: ${message}.`);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
  return filled;
}

function* piecesOf(descriptor: number): OpenFile["pieces"] {
  for (let last = false; !last;) {
    const buffer = Buffer.allocUnsafe(PIECE_SIZE);
    const filled = fill(descriptor, buffer);
    last = filled < PIECE_SIZE;
    yield { bytes: buffer.subarray(0, filled), last };
  }
}

/** `-` is standard input. */
export function openFile(path: string): OpenFile {
  try {
    const descriptor = path === "-" ? 0 : openSync(path, "r");
    const stats = fstatSync(descriptor);
    if (!stats.isDirectory()) return { size: stats.isFile() ? stats.size : 0, pieces: piecesOf(descriptor) };
  } catch (error) {
    const missing = (error as NodeJS.ErrnoException).code === "ENOENT";
    refuse(
      "file",
      `Cannot read ${path}: ${missing ? "there is no such file" : (error as Error).message}. Check the path.`,
    );
  }
  refuse("file", `${path} is a folder. Give the path of a file.`);
}

/** Stops at the limit, however long a pipe runs on. `start` has been read already. */
export function readBytes(
  { size, pieces }: OpenFile,
  megabytes: number,
  start: Uint8Array = new Uint8Array(),
): Uint8Array {
  requireSize(size, megabytes);
  const all = [start];
  let { length } = start;
  for (const { bytes } of pieces) {
    requireSize((length += bytes.length), megabytes);
    all.push(bytes);
  }
  return Buffer.concat(all);
}

export function readTextFile(path: string, megabytes: number): string {
  return decodeFile(readBytes(openFile(path), megabytes));
}
