import { simplifyName } from "../../inputs/choice-fields.ts";
import { MAX_RATE_FILE_MEGABYTES } from "../../rate-files/limits.ts";
import {
  atLine,
  type Entry,
  readYaml,
  refuseLine,
  requireOnce,
  type Tree,
} from "../../rate-files/yaml-tree.ts";
import { requireTextSize, tidyText } from "../../tables/file-text.ts";
import { quote } from "../../values/format.ts";
import { orRefused, type Problem, refuse } from "../../values/refusal.ts";
import type { Path, SheetProblem } from "./cursor.ts";
import { nameAmong } from "./names.ts";
import { SHEET_FORMAT } from "./schema.ts";

/** Below these, the keys are names of the author's own. */
const OWN_KEYS = new Set(["questions", "seasons", "conversions", "inputs", "rates", "when"]);
/** The format's keys that are not one lower-case word. */
const SPELLED = [
  "pricesPer",
  "normalDays",
  "countBothDates",
  "atChange",
  "upTo",
  "limitsPer",
  "atLeast",
  "atMost",
  "wholeVolume",
  "dailyUse",
  "dailyLimit",
  "dailyRate",
];

function toData(tree: Tree, path: Path, problems: Problem[]): unknown {
  if (tree.kind === "text") return /^(|null|~)$/.test(tree.text) ? undefined : tree.text;
  if (tree.kind === "list")
    return tree.items
      .map((item, at) => toData(item, [...path, at], problems))
      .filter((item) => item !== undefined);
  const table = [...tree.entries.keys()].some((key) => simplifyName(key) === "by");
  const own =
    path[0] === "translations" || (OWN_KEYS.has(String(path.at(-1))) && path.at(-2) !== "questions");
  const lines = new Map<string, Entry>();
  const pairs = [...tree.entries].flatMap(([written, entry]) => {
    const plain = simplifyName(written);
    const key =
      own || (table && plain !== "by" && plain !== "otherwise")
        ? written
        : (nameAmong(SPELLED, written) ?? written.toLowerCase());
    const value = toData(entry.value, [...path, key], problems);
    const once = orRefused(() => requireOnce(key, { ...entry, earlier: entry.earlier ?? lines.get(key) }));
    lines.set(key, entry);
    if (once) problems.push(...once.problems);
    if (key === "__proto__")
      problems.push(atLine(entry.line, `${quote(key)} cannot be a name. Choose another.`));
    else if (value !== undefined) return [[key, value] as const];
    else if (
      /^\d/.test(key) &&
      [...tree.entries.values()].some((other) => other !== entry && other.line === entry.line)
    )
      problems.push(
        atLine(
          entry.line,
          `Inside { }, a comma ends the figure before ${quote(key)}. Write it like 2500.75, or put it in quotes.`,
        ),
      );
    return [];
  });
  return Object.fromEntries(pairs);
}

/** The line of a value, or of the nearest thing that holds it. */
function lineOf(tree: Tree, [key, ...rest]: Path, near: number): number {
  if (key === undefined || tree.kind === "text") return near;
  if (tree.kind === "list") {
    const item = tree.items.filter((each) => each.kind !== "text" || each.text)[Number(key)];
    return item ? lineOf(item, rest, item.line) : near;
  }
  const entry = tree.entries.get(nameAmong([...tree.entries.keys()], String(key)) ?? "");
  return entry ? lineOf(entry.value, rest, entry.line) : near;
}

export interface SheetText {
  /** Maps, lists and text, with the format's keys in their own spelling and blank values left out. */
  data: Record<string, unknown>;
  problems: Problem[];
  /** Gives a problem or a doubt its line, and names its key. */
  locate: (problem: SheetProblem) => Problem;
}

/** Reads YAML or JSON within the limits of a rate file. */
export function readSheetText(text: string): SheetText {
  if (typeof text !== "string") refuse("file", "Give the rate sheet's contents as text.");
  requireTextSize(text, MAX_RATE_FILE_MEGABYTES);
  const tree = readYaml(tidyText(text));
  if (tree.kind !== "map")
    refuseLine(tree.line, `This is not a rate sheet. One starts with “format: ${SHEET_FORMAT}”.`);
  const problems: Problem[] = [];
  return {
    data: toData(tree, [], problems) as SheetText["data"],
    problems,
    locate({ path, message }) {
      const key = path.at(-1);
      return atLine(
        lineOf(tree, path, tree.line),
        typeof key === "string" ? `${quote(key)}: ${message}` : message,
      );
    },
  };
}
