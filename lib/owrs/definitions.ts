import { formatList, quote } from "../values/format.ts";
import { type Figure, type Formula, parseFormula } from "./formula.ts";
import { simplifyKey, spellingsOf, splitKey, tierFieldSpellings } from "./names.ts";
import { type Entry, refuseLine, type Tree } from "./yaml-tree.ts";

const MAX_LIST = 100;

export interface Item {
  line: number;
  formula: Formula;
  /** Written as `150%`, of the budget. */
  percent?: Figure;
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

export type Definition = List | Tiered | Choice;

export function branchKey(simplified: readonly string[]): string {
  return simplified.join("\n");
}

/** Every definition that a field can come to, with the answers that lead there. */
export function outcomesOf(
  definition: Definition,
  given: [string, string][] = [],
): { leaf: List | Tiered; given: [string, string][] }[] {
  if (definition.kind !== "choice") return [{ leaf: definition, given }];
  return [...definition.branches.values()].flatMap(({ answers, definition: inner }) =>
    outcomesOf(inner, [
      ...given,
      ...definition.names.map((name, at): [string, string] => [name, answers[at] ?? ""]),
    ]),
  );
}

/** Reads one field of a customer class. `fields` is the whole class, in which its names are looked up. */
export function readDefinition(name: string, tree: Tree, fields: ReadonlyMap<string, Entry>): Definition {
  const defined = (spellings: string[]): string | undefined =>
    spellings.find((spelling) => fields.has(spelling));
  const resolve = (used: string): string =>
    defined(spellingsOf(used, name).filter((each) => each !== name || each === used)) ?? used;

  function item(node: Tree, key: string): Item {
    if (node.kind !== "text")
      refuseLine(node.line, `Each item of ${quote(name)} must be a number or a formula.`);
    const percent = /^[\d.]+\s?%$/.test(node.text);
    const formula = parseFormula(percent ? node.text.slice(0, -1) : node.text, node.line, key, resolve);
    return { line: node.line, formula, percent: percent && formula.kind === "figure" ? formula : undefined };
  }

  function tiered(line: number, byBudget: boolean): Tiered {
    const list = (part: string): string => {
      const spellings = tierFieldSpellings(part, name);
      return (
        defined(spellings) ??
        refuseLine(line, `${quote(name)} is priced in tiers, but this class has no ${spellings[0]}. Add it.`)
      );
    };
    const budget =
      defined(tierFieldSpellings("budget", name)) ?? (name.startsWith("sewer_") ? "sewer_budget" : "budget");
    return {
      kind: "tiered",
      line,
      byBudget,
      starts: list("tier_starts"),
      prices: list("tier_prices"),
      budget,
    };
  }

  function choice(line: number, entries: ReadonlyMap<string, Entry>): Choice {
    const [dependsOn, values] = [entries.get("depends_on")?.value, entries.get("values")?.value];
    const names = (dependsOn?.kind === "list" ? dependsOn.items : [dependsOn]).map((node) =>
      node?.kind === "text" ? node.text : "",
    );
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
    const field = names.find((each) => fields.has(each));
    if (field)
      refuseLine(
        line,
        `${quote(name)} depends on ${quote(field)}, which is a field. It can depend only on the customer's answers.`,
      );

    const branches: Choice["branches"] = new Map();
    for (const [key, entry] of keyed) {
      const answers =
        splitKey(key, names) ??
        refuseLine(
          entry.line,
          `The key ${quote(key)} needs one part for each of ${formatList(names)}, joined with |.`,
        );
      branches.set(branchKey(answers.map(simplifyKey)), { answers, definition: read(entry.value) });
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
    // In lower case, `budget` is the name of a field.
    if (/^(Tiered|tiered|TIERED|Budget|BUDGET)$/.test(first.text))
      return tiered(line, /^b/i.test(first.text));
    return { kind: "list", line, items: [item(first, name)] };
  }
  return read(tree);
}
