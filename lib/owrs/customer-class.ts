import type { RateInfo } from "../billing/rates.ts";
import { atLine, type Entry, refuseLine, requireOnce } from "../rate-files/yaml-tree.ts";
import { quote } from "../values/format.ts";
import type { Problem } from "../values/refusal.ts";
import { t } from "../values/words.ts";
import { type ClassField, classFields } from "./class-fields.ts";
import {
  type Definition,
  type Item,
  type List,
  outcomesOf,
  partsOf,
  readDefinition,
  type Tiered,
} from "./definitions.ts";
import { FieldScope } from "./field-scope.ts";
import { leavesOf } from "./formula.ts";
import { labelFor, simplifyKey, USAGE_INPUT } from "./names.ts";

const MAX_CHAIN = 50;

/** The fields that `bill` reaches, and what they ask of the customer. */
export interface CustomerClass {
  name: string;
  entries: ReadonlyMap<string, ClassField>;
  fields: Map<string, Definition>;
  /** Inputs used as numbers, with the line that first uses each. */
  numbers: Map<string, number>;
  /** Inputs and fields that pick from a map: their answers as first spelled, by simplified key. */
  choices: Map<string, Map<string, string>>;
  rates: Map<string, RateInfo>;
  /** Problems that spoil only some answers. */
  problems: Problem[];
  /** How repeated keys and misspelt names were read. */
  guesses: Problem[];
}

export function unequalLists(tiered: Tiered, starts: List, prices: List): string {
  return `${tiered.starts} has ${starts.items.length} items, but ${tiered.prices} on line ${prices.line} has ${prices.items.length}. Give each tier one start and one price.`;
}

function rateInfo(field: string, key: string, item: Item): RateInfo {
  const place = key.slice(field.length + 1);
  const tier = /tier_(starts|prices)/.exec(field)?.[1];
  const service = field.replace(/[._]?tier_(starts|prices)(_commodity)?_?/, "");
  if (tier && item.formula.kind === "figure") {
    const name = service ? t`${labelFor(service)} tier ${place || 1}` : t`Tier ${place || 1}`;
    const label = tier === "starts" ? t`${name} start` : t`${name} price`;
    const unit = item.percent ? t`of the budget` : "";
    if (tier === "prices") return { label, kind: "price", unit };
    return { label, kind: item.percent ? "percent" : "limit", unit };
  }
  const price = !place && /charge|rate|price|fee|^bill$/i.test(field);
  return {
    label: place ? t`${labelFor(field)}, figure ${place}` : labelFor(field),
    kind: price ? "price" : "factor",
    unit: "",
  };
}

/** Follows `bill` through the class, refusing at the first problem that spoils every bill. */
export function readClass(name: string, entry: Entry): CustomerClass {
  requireOnce(name, entry);
  const { line, value } = entry;
  if (value.kind !== "map" || !value.entries.has("bill"))
    refuseLine(line, `The class ${quote(name)} has no “bill” field. Add one that sums its charges.`);
  const written = classFields(value.entries);
  const { entries, repeats } = written;
  const found: CustomerClass = {
    name,
    entries,
    fields: new Map(),
    numbers: new Map(),
    choices: new Map(),
    rates: new Map(),
    problems: [],
    guesses: repeats,
  };
  const path: string[] = [];
  /** The longest chain of fields that starts at each finished one. */
  const chains = new Map<string, number>();

  function listsOf(field: string): { list: List; given: [string, string][] }[] {
    const definition = found.fields.get(field);
    return (definition ? outcomesOf(definition) : []).map(({ leaf, given }) =>
      leaf.kind === "list"
        ? { list: leaf, given: [...new Map(given.map(([input, answer]) => [input, simplifyKey(answer)]))] }
        : refuseLine(leaf.line, `${quote(field)} must be a list.`),
    );
  }

  /** Whether each pair of lists that has been checked has starts that are percentages. Charges may share a pair. */
  const pairs = new Map<string, boolean>();

  function checkTiers(tiered: Tiered): void {
    [tiered.starts, tiered.prices, USAGE_INPUT].forEach((used) => visit(used, tiered.line));
    const pair = JSON.stringify([tiered.starts, tiered.prices, tiered.byBudget]);
    if (pairs.get(pair)) visit(tiered.budget, tiered.line);
    if (pairs.has(pair)) return;
    const [starts, prices] = [listsOf(tiered.starts), listsOf(tiered.prices)];
    const percent = (lists: typeof starts): Item | undefined =>
      lists.flatMap(({ list }) => list.items).find((item) => item.percent);
    const misplaced = percent(prices) ?? (tiered.byBudget ? undefined : percent(starts));
    if (misplaced)
      refuseLine(
        misplaced.line,
        "A percentage can only be a tier start under “Budget”. Write a number, or change the charge to Budget.",
      );
    if (percent(starts)) visit(tiered.budget, tiered.line);
    pairs.set(pair, Boolean(percent(starts)));

    const lengths = new Set([...starts, ...prices].map(({ list }) => list.items.length));
    for (const start of lengths.size > 1 ? starts.slice(0, 500) : []) {
      const own = new Map(start.given);
      const clash = prices.find(
        ({ list, given }) =>
          list.items.length !== start.list.items.length &&
          given.every(([input, answer]) => (own.get(input) ?? answer) === answer),
      );
      if (!clash) continue;
      const message = unequalLists(tiered, start.list, clash.list);
      const priced = new Set(prices.map(({ list }) => list.items.length));
      if (!starts.some(({ list }) => priced.has(list.items.length))) refuseLine(start.list.line, message);
      found.problems.push(atLine(start.list.line, message));
      return;
    }
  }

  function visit(field: string, usedOn: number, use?: "number" | "key"): void {
    const entry = entries.get(field);
    if (!entry) {
      if (!found.numbers.has(field)) found.numbers.set(field, usedOn);
      return;
    }
    if (path.includes(field))
      refuseLine(
        usedOn,
        `These fields depend on each other in a cycle: ${[...path.slice(path.indexOf(field)), field].join(" → ")}. Break the cycle.`,
      );
    if (path.length + (chains.get(field) ?? 1) > MAX_CHAIN)
      refuseLine(
        usedOn,
        `Fields refer to one another more than ${MAX_CHAIN} deep, which is the limit. Shorten the chain.`,
      );
    if (!chains.has(field)) follow(field, entry, use === "key");
    const user = path.at(-1);
    if (user) chains.set(user, Math.max(chains.get(user) ?? 1, (chains.get(field) ?? 1) + 1));
    if (use === "number") requireNumber(field);
  }

  const numeric = new Set<string>();
  function requireNumber(field: string): void {
    const definition = found.fields.get(field);
    if (!definition || numeric.has(field)) return;
    numeric.add(field);
    const wrong = outcomesOf(definition).find(
      ({ leaf }) =>
        leaf.kind === "list" && (leaf.items.length > 1 || leaf.items[0]?.percent || leaf.items[0]?.word),
    );
    if (wrong)
      refuseLine(
        wrong.leaf.line,
        `${quote(field)} is used as a number, but holds a list, a word or a percentage. Give it one number.`,
      );
  }

  function follow(field: string, entry: Entry, isKey: boolean): void {
    requireOnce(field, entry);
    const scope = new FieldScope(field, written, (guess) => found.guesses.push(guess));
    const definition = readDefinition(scope, entry.value, isKey);
    found.fields.set(field, definition);
    chains.set(field, 1);
    path.push(field);
    for (const part of partsOf(definition)) {
      if (part.kind === "ranges") visit(part.name, part.line, "number");
      if (part.kind === "choice")
        for (const key of part.names) if (entries.has(key)) visit(key, part.line, "key");
    }
    const checked = new Set<boolean>();
    for (const { leaf, given } of outcomesOf(definition)) {
      for (const [input, answer] of given) {
        const answers = found.choices.get(input) ?? new Map<string, string>();
        if (!answers.has(simplifyKey(answer))) answers.set(simplifyKey(answer), answer);
        found.choices.set(input, answers);
      }
      if (leaf.kind === "tiered") {
        if (!checked.has(leaf.byBudget)) checkTiers(leaf);
        checked.add(leaf.byBudget);
        continue;
      }
      for (const item of leaf.items.filter(({ word }) => word === undefined)) {
        for (const part of leavesOf(item.formula)) {
          if (part.kind === "name") visit(part.name, item.line, "number");
          else found.rates.set(part.key, rateInfo(field, part.key, item));
        }
      }
    }
    path.pop();
  }

  visit("bill", line, "number");
  return found;
}
