import { type Entry, refuseLine, requireOnce, type Tree } from "../rate-files/yaml-tree.ts";
import { Decimal } from "../values/decimal.ts";
import { formatList, quote } from "../values/format.ts";
import { textsIn, TIERED } from "./class-fields.ts";
import type { FieldScope } from "./field-scope.ts";
import { type Figure, type Formula, parseFormula } from "./formula.ts";
import { simplifyKey, splitKey } from "./names.ts";

const MAX_LIST = 100;

export interface Item {
  line: number;
  formula: Formula;
  /** Written as `150%`, of the budget. */
  percent?: Figure;
  /** The text of a field that another depends on, where that is no number or formula. */
  word?: string;
}

/** A number or formula is a list of one. */
export interface List {
  kind: "list";
  line: number;
  items: Item[];
}

export interface Tiered {
  kind: "tiered";
  line: number;
  byBudget: boolean;
  /** The names of the fields that it reads. */
  starts: string;
  prices: string;
  budget: string;
}

export interface Choice {
  kind: "choice";
  line: number;
  names: string[];
  /** By `branchKey` of the answers. */
  branches: Map<string, { answers: string[]; definition: Definition }>;
}

/** A map keyed by range. Each value holds from its start up to the next, and the first holds below its start too. */
export interface Ranges {
  kind: "ranges";
  line: number;
  name: string;
  ranges: { start: Decimal; definition: Definition }[];
}

export type Definition = List | Tiered | Choice | Ranges;

/** A definition and all those within it. */
export function partsOf(definition: Definition): Definition[] {
  const inner = [
    ...(definition.kind === "choice" ? definition.branches.values() : []),
    ...(definition.kind === "ranges" ? definition.ranges : []),
  ];
  return [definition, ...inner.flatMap((each) => partsOf(each.definition))];
}

export function branchKey(simplified: readonly string[]): string {
  return simplified.join("\n");
}

/** Every definition that a field can come to, with the answers that lead there. */
export function outcomesOf(
  definition: Definition,
  given: [string, string][] = [],
): { leaf: List | Tiered; given: [string, string][] }[] {
  if (definition.kind === "ranges")
    return definition.ranges.flatMap((range) => outcomesOf(range.definition, given));
  if (definition.kind !== "choice") return [{ leaf: definition, given }];
  return [...definition.branches.values()].flatMap(({ answers, definition: inner }) =>
    outcomesOf(inner, [
      ...given,
      ...definition.names.map((name, at): [string, string] => [name, answers[at] ?? ""]),
    ]),
  );
}

/** Reads one field of a customer class. Where another field depends on it, its values may be words. */
export function readDefinition(scope: FieldScope, tree: Tree, isKey: boolean): Definition {
  const { name } = scope;

  function item(node: Tree, key: string): Item {
    if (node.kind !== "text")
      refuseLine(node.line, `Each item of ${quote(name)} must be a number or a formula.`);
    const { line, text } = node;
    if (isKey && !/^[\d.]+$|[+*]/.test(text) && !scope.has(text)) {
      const word = text.replace(/^'(.*)'$/, "$1");
      return { line, word, formula: { kind: "name", name: word } };
    }
    const percent = /^[\d.]+\s?%$/.test(text);
    const formula = parseFormula(percent ? text.slice(0, -1) : text, line, key, (used) =>
      scope.resolve(used, line),
    );
    return { line, formula, percent: percent && formula.kind === "figure" ? formula : undefined };
  }

  function ranges(line: number, names: readonly string[], starts: Entry, values: readonly Tree[]): Ranges {
    const texts = textsIn(starts.value);
    const rising = texts.every(
      (text, at) => /^\d{1,15}(\.\d+)?$/.test(text) && Number(text) > Number(texts[at - 1] ?? -1),
    );
    const [input] = names;
    if (!input || names.length > 1 || !rising || texts.length !== values.length || values.length === 0)
      refuseLine(
        starts.line,
        `${quote(name)} is keyed by range, so it needs one name in “depends_on”, and one rising start for each value.`,
      );
    return {
      kind: "ranges",
      line,
      name: scope.resolve(input, line),
      ranges: values.map((value, at) => ({ start: new Decimal(texts[at] ?? 0), definition: read(value) })),
    };
  }

  function choice(line: number, entries: ReadonlyMap<string, Entry>): Choice | Ranges {
    for (const [key, entry] of entries) requireOnce(key, entry);
    const [dependsOn, values] = [entries.get("depends_on")?.value, entries.get("values")?.value];
    const names = dependsOn ? textsIn(dependsOn) : [];
    const starts = [...entries].find(([key]) => /(^|_)(starts?|tiers?|ranges?)$/.test(key))?.[1];
    if (starts && values?.kind === "list") return ranges(line, names, starts, values.items);

    // Some files write each key as its own list item.
    const maps = values?.kind === "list" ? values.items : [values];
    const keyed = maps.flatMap((map) => (map?.kind === "map" ? [...map.entries] : []));
    if (
      names.length === 0 ||
      names.includes("") ||
      keyed.length === 0 ||
      maps.some((map) => map?.kind !== "map")
    ) {
      refuseLine(
        line,
        `${quote(name)} needs “depends_on” with a name, and “values” with a key for each answer.`,
      );
    }

    const branches: Choice["branches"] = new Map();
    const seen = new Map<string, Entry>();
    for (const [key, entry] of keyed) {
      const answers =
        splitKey(key, names) ??
        refuseLine(
          entry.line,
          `The key ${quote(key)} needs one part for each of ${formatList(names)}, joined with |.`,
        );
      const branch = branchKey(answers.map(simplifyKey));
      requireOnce(key, entry);
      requireOnce(key, { ...entry, earlier: seen.get(branch) });
      seen.set(branch, entry);
      branches.set(branch, { answers, definition: read(entry.value) });
    }
    return { kind: "choice", line, names, branches };
  }

  function read(node: Tree): Definition {
    const { line } = node;
    if (node.kind === "map") return choice(line, node.entries);
    const nodes = node.kind === "list" ? node.items : [node];
    const [first] = nodes;
    if (!first || nodes.length > MAX_LIST)
      refuseLine(line, `${quote(name)} must list from 1 to ${MAX_LIST} items.`);
    if (nodes.length > 1)
      return { kind: "list", line, items: nodes.map((each, at) => item(each, `${name}.${at + 1}`)) };
    if (first.kind !== "text") return read(first);
    if (TIERED.test(first.text)) {
      return {
        kind: "tiered",
        line,
        byBudget: /^b/i.test(first.text),
        starts: scope.tierList("tier_starts", line),
        prices: scope.tierList("tier_prices", line),
        budget: scope.budget(),
      };
    }
    return { kind: "list", line, items: [item(first, name)] };
  }
  return read(tree);
}
