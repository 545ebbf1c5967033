import type { ZodMiniType } from "zod/mini";
import type { $ZodIssue } from "zod/v4/core";
import { formatNumber } from "../../values/format.ts";
import type { Path, SheetProblem } from "./cursor.ts";
import { offer } from "./names.ts";
import { partsOf, schemaAt } from "./schema-keys.ts";
import { about } from "./schema.ts";

type Data = Record<string | number, unknown>;

function valueAt(data: unknown, path: Path): unknown {
  return path.reduce<unknown>((inner, key) => (inner as Data | undefined)?.[key], data);
}

type Issue = $ZodIssue & { at: Path };

/** Which of a union's forms a value was meant as. Text comes first, then a list, or a figure's answer and table. */
function formMeant(value: unknown, forms: number): number | undefined {
  if (typeof value !== "object" || !value) return 0;
  if (forms === 2) return 1;
  if ("by" in value) return 2;
  return "answer" in value ? 1 : undefined;
}

/** Of the forms that a value may take, the issues of the one that it was meant as. */
function flatten(data: unknown, issues: readonly $ZodIssue[], base: Path = []): Issue[] {
  return issues.flatMap((issue) => {
    const at = [...base, ...(issue.path as Path)];
    if (issue.code !== "invalid_union") return [{ ...issue, at }];
    const form = formMeant(valueAt(data, at), issue.errors.length);
    return form === undefined ? [{ ...issue, at }] : flatten(data, issue.errors[form] ?? [], at);
  });
}

const SHAPES: Record<string, string> = {
  string: "one value. If it has a colon or starts with a bracket, put it in quotes",
  array: "a list. Start each item on its own line with “- ”",
};

function describe(issue: Issue, value: unknown, schema: ZodMiniType | undefined): string {
  if (value === undefined || issue.code === "too_small")
    return `This is missing. ${(schema && about.get(schema)?.description) ?? "Add it."}`;
  if (issue.code === "too_big")
    return `This is over the limit of ${formatNumber(String(issue.maximum))} ${issue.origin === "string" ? "characters" : "items"}. Shorten it.`;
  if (issue.code === "invalid_type")
    return `This must be ${SHAPES[issue.expected] ?? "keys with values, each written as “key: value”"}.`;
  return "This must be a figure. For one that varies, add a line such as “by: season” to say what it varies with.";
}

/** Checks a sheet's keys and their shapes, and takes out each part that fails, so that the rest can still be read. */
export function checkShape(schema: ZodMiniType, data: object): SheetProblem[] {
  const issues = flatten(data, schema.safeParse(data).error?.issues ?? []);
  const problems = issues.flatMap((issue): SheetProblem[] => {
    const inner = schemaAt(schema, issue.at);
    if (issue.code !== "unrecognized_keys")
      return [{ path: issue.at, message: describe(issue, valueAt(data, issue.at), inner) }];
    const { shape = { answer: 0, times: 0, plus: 0 } } = partsOf(inner);
    const known = Object.keys(shape).filter((key) => key !== "$schema");
    const message = `There is no such key here. ${offer(known)}`;
    return issue.keys.map((key) => ({ path: [...issue.at, key], message }));
  });
  for (const { path } of problems) {
    const holder = valueAt(data, path.slice(0, -1)) as Data | undefined;
    if (holder) delete holder[path.at(-1) ?? ""];
  }
  return problems;
}
