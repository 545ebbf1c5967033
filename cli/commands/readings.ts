import { MAX_READINGS_MEGABYTES, readingsFields, readReadings } from "../../lib/readings/readings.ts";
import { formatList, plainNumber, quote } from "../../lib/values/format.ts";
import { type Call, InputRefused, readPairs, WrongCall } from "../arguments.ts";
import { readTextFile } from "../files.ts";
import { print, printJson, warn } from "../terminal.ts";

/** How to answer, on a command line, what the readings leave open. */
function fixFor(input: string, row: number): string | undefined {
  return {
    dials: `Add newMeter=${row} or dials=N.`,
    newMeter: `For a new meter, add newMeter=${row}.`,
    dateOrder: "Add dateOrder=dmy or dateOrder=mdy.",
    decimal: "Add decimal=point or decimal=comma.",
  }[input];
}

export function run({ words: [path = "", ...pairs], flags }: Call): number {
  const options = readPairs(pairs);
  const known = Object.keys(readingsFields);
  const stray = Object.keys(options).find((name) => !known.includes(name));
  if (stray)
    throw new WrongCall(`There is no option called ${quote(stray)}. Use ${formatList(known, "or")}.`);

  const result = readReadings(readTextFile(path, MAX_READINGS_MEGABYTES), options);
  if (!result.ok) {
    throw new InputRefused(
      result.problems.map((problem) => {
        const fix = problem.line && fixFor(problem.input, problem.line);
        return fix ? { ...problem, input: "file", message: `${problem.message} ${fix}` } : problem;
      }),
    );
  }
  const { from, to, unit, notices } = result;
  const used = plainNumber(result.used, 30);
  if (flags.json) printJson({ used, from, to, unit, notices });
  else {
    print(`used: ${used}${unit ? ` ${unit}` : ""}`, `from: ${from}`, `to: ${to}`);
    if (notices.length > 0) warn(...notices);
  }
  return 0;
}
