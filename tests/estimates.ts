import { readFileSync } from "node:fs";
import { estimate } from "../lib/index.ts";

export function readCases(name) {
  return readFileSync(new URL(`./cases/${name}`, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** The estimate, or a failure that shows why there is none. */
export function priced(estimator, inputs, options?) {
  const result = estimate(estimator, inputs, options);
  if (!result.ok) throw new Error(JSON.stringify(result.problems));
  return result.estimate;
}

export function problemsOf(estimator, inputs) {
  const result = estimate(estimator, inputs);
  if (result.ok) throw new Error(`Expected a refusal, but got ${result.estimate.total}.`);
  return result.problems;
}
