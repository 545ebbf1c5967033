import type { Texts } from "../lib/inputs/field.ts";
import { quote } from "../lib/values/format.ts";
import type { Problem } from "../lib/values/refusal.ts";

/** Exit status 2. */
export class WrongCall extends Error {}

/** Exit status 1. */
export class InputRefused extends Error {
  /** `work` is what was understood so far, which goes below the problems. */
  constructor(
    readonly problems: readonly Problem[],
    work: readonly string[] = [],
  ) {
    super(
      [
        ...problems.map(({ input, message }) => (input === "file" ? message : `${input}: ${message}`)),
        ...work,
      ].join("\n"),
    );
  }
}

export interface Call {
  words: string[];
  flags: { json?: boolean; lang?: string; port?: string; host?: string; "base-path"?: string };
}

export function accepted<Result extends { ok: true }>(
  result: Result | { ok: false; problems: Problem[] },
): Result {
  if (!result.ok) throw new InputRefused(result.problems);
  return result;
}

/** Reads `name=value` words. */
export function readPairs(words: readonly string[]): Texts {
  const pairs = new Map<string, string>();
  for (const word of words) {
    const at = word.indexOf("=");
    if (at < 1)
      throw new WrongCall(
        `Expected name=value, but got ${quote(word)}. Put quotes around a value that has a space.`,
      );
    if (pairs.has(word.slice(0, at)))
      throw new WrongCall(`${quote(word.slice(0, at))} is given twice. Give it once.`);
    pairs.set(word.slice(0, at), word.slice(at + 1));
  }
  return Object.fromEntries(pairs);
}
