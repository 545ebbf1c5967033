import { existsSync } from "node:fs";
import type { Estimator } from "../lib/estimator/estimator.ts";
import type { Texts } from "../lib/inputs/field.ts";
import { MAX_RATE_FILE_MEGABYTES } from "../lib/owrs/limits.ts";
import { formatList, quote } from "../lib/values/format.ts";
import type { Problem } from "../lib/values/refusal.ts";
import { readTextFile } from "./files.ts";

/** Exit status 2. */
export class WrongCall extends Error {}

/** Exit status 1. */
export class InputRefused extends Error {
  constructor(readonly problems: readonly Problem[]) {
    super(
      problems.map(({ input, message }) => (input === "file" ? message : `${input}: ${message}`)).join("\n"),
    );
  }
}

export interface Call {
  words: string[];
  flags: { json?: boolean; port?: string; host?: string; "base-path"?: string };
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

/** A built-in estimator's name, or the path of a rate file. Each kind loads only its own code. */
export async function loadEstimator(name: string): Promise<Estimator> {
  if (!/^-$|\.(owrs|ya?ml)$/i.test(name)) {
    const { estimators, findEstimator } = await import("../lib/tariffs/index.ts");
    const builtIn = findEstimator(name);
    if (builtIn) return builtIn;
    if (!existsSync(name))
      throw new WrongCall(
        `${quote(name)} is not an estimator. Use ${formatList([...estimators.map(({ id }) => id), "the path of an .owrs file"], "or")}.`,
      );
  }
  const { readOwrs } = await import("../lib/owrs/read-owrs.ts");
  return accepted(readOwrs(readTextFile(name, MAX_RATE_FILE_MEGABYTES))).estimator;
}
