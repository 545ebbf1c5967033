import { once } from "node:events";
import { fstatSync, writeFileSync } from "node:fs";

/** Text from a file must not be able to steer the terminal. */
function printable(text: string): string {
  // eslint-disable-next-line no-control-regex -- They are what it is looking for.
  return text.replace(/[\0-\x08\x0B-\x1F\x7F-\x9F]/g, "\uFFFD");
}

/**
 * Ends the command when its output has nowhere to go. A reader such as `head` may have seen enough, and the status
 * is then whatever `process.exitCode` has been set to.
 */
export function stopWriting({ code, message }: NodeJS.ErrnoException): never {
  if (code === "EPIPE") process.exit();
  warn(
    code === "ENOSPC"
      ? "The disk is full, so the output is incomplete. Free some space and run this again."
      : `The output is incomplete, as it could not be written: ${message}.`,
  );
  process.exit(1);
}

/** False when the reader has fallen behind. */
function write(text: string): boolean {
  if (!fstatSync(1).isFile()) return process.stdout.write(printable(text));
  // Node's own stream takes a short write to a file, as on a nearly full disk, for a whole one.
  try {
    writeFileSync(1, printable(text));
  } catch (error) {
    stopWriting(error as NodeJS.ErrnoException);
  }
  return true;
}

export async function printPiece(text: string): Promise<void> {
  if (!write(text)) await once(process.stdout, "drain");
}

export function print(...lines: string[]): void {
  write(`${lines.join("\n")}\n`);
}

export function warn(...lines: string[]): void {
  process.stderr.write(`${printable(lines.join("\n"))}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** Pads the first cell of each row to one width. */
export function aligned(rows: readonly (readonly [string, string])[]): string[] {
  const width = Math.max(0, ...rows.map(([first]) => first.length));
  return rows.map(([first, second]) => `  ${first.padEnd(width)}  ${second}`.trimEnd());
}

/** A titled list, or nothing where it has no items. */
export function section(title: string, items: readonly (string | undefined)[]): string[] {
  const shown = items.filter(Boolean);
  return shown.length > 0 ? ["", `${title}:`, ...shown.map((item) => `  - ${item}`)] : [];
}
