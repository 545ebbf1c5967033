import type { ZodMiniType } from "zod/mini";
import type { $ZodIssue } from "zod/v4/core";
import { formatNumber } from "../../values/format.ts";
import { type Finding, offer, type Path } from "./findings.ts";
import { about } from "./schema.ts";

type Data = Record<string | number, unknown>;

function valueAt(data: unknown, path: Path): unknown {
  return path.reduce<unknown>((inner, key) => (inner as Data | undefined)?.[key], data);
}

/** The schema at a path, as far as objects and lists lead there. */
function schemaAt(schema: ZodMiniType | undefined, path: Path): ZodMiniType | undefined {
  const def = schema?.def as
    | {
        shape?: Record<string, ZodMiniType>;
        innerType?: ZodMiniType;
        element?: ZodMiniType;
        valueType?: ZodMiniType;
      }
    | undefined;
  const [key, ...rest] = path;
  if (def?.innerType) return schemaAt(def.innerType, path);
  return key === undefined ? schema : schemaAt(def?.shape?.[key] ?? def?.element ?? def?.valueType, rest);
}

/** Of the forms that a value may take, the faults of the one that it was meant as. */
function flatten(data: unknown, issues: readonly $ZodIssue[], base: Path = []): ($ZodIssue & { at: Path })[] {
  return issues.flatMap((issue) => {
    const at = [...base, ...(issue.path as Path)];
    if (issue.code !== "invalid_union") return [{ ...issue, at }];
    const value = valueAt(data, at);
    const isFigure = issue.errors.length === 3;
    const form =
      typeof value !== "object" || !value
        ? 0
        : !isFigure
          ? 1
          : "by" in value
            ? 2
            : "answer" in value
              ? 1
              : undefined;
    return form === undefined ? [{ ...issue, at }] : flatten(data, issue.errors[form] ?? [], at);
  });
}

const SHAPES: Record<string, string> = {
  string: "one value. If it has a colon or starts with a bracket, put it in quotes",
  array: "a list. Start each item on its own line with “- ”",
};

function describe(issue: $ZodIssue & { at: Path }, value: unknown, schema: ZodMiniType | undefined): string {
  if (value === undefined || issue.code === "too_small")
    return `This is missing. ${(schema && about.get(schema)?.description) ?? "Add it."}`;
  if (issue.code === "too_big")
    return `This is over the limit of ${formatNumber(String(issue.maximum))} ${issue.origin === "string" ? "characters" : "items"}. Shorten it.`;
  if (issue.code === "invalid_type")
    return `This must be ${SHAPES[issue.expected] ?? "keys with values, each written as “key: value”"}.`;
  return "This must be a figure. For one that varies, add a line such as “by: season” to say what it varies with.";
}

/** Checks a sheet's keys and their shapes, and takes out each part that fails, so that the rest can still be read. */
export function checkShape(schema: ZodMiniType, data: object): Finding[] {
  const issues = flatten(data, schema.safeParse(data).error?.issues ?? []);
  const faults = issues.flatMap((issue): Finding[] => {
    const inner = schemaAt(schema, issue.at);
    if (issue.code !== "unrecognized_keys")
      return [{ path: issue.at, message: describe(issue, valueAt(data, issue.at), inner) }];
    const { shape = { answer: 0, times: 0, plus: 0 } } = (inner?.def ?? {}) as { shape?: object };
    const known = Object.keys(shape).filter((key) => key !== "$schema");
    return issue.keys.map((key) => ({
      path: [...issue.at, key],
      message: `There is no such key here. ${offer(known)}`,
    }));
  });
  for (const { path } of faults) {
    const holder = valueAt(data, path.slice(0, -1)) as Data | undefined;
    if (holder) delete holder[path.at(-1) ?? ""];
  }
  return faults;
}
