import { atLine, type Entry, occurrences, type Tree } from "../rate-files/yaml-tree.ts";
import { quote } from "../values/format.ts";
import type { Problem } from "../values/refusal.ts";
import { ownSpellings, WATER_CHARGE } from "./names.ts";

/** A field of a customer class. */
export interface ClassField extends Entry {
  /** For each repeated key that is paired with this field's charge, the name of that charge's own copy. */
  own?: ReadonlyMap<string, string>;
  /** Its key is repeated, and this copy belongs to one charge alone. */
  pairedFrom?: Entry;
}

export interface ClassFields {
  entries: Map<string, ClassField>;
  /** How each repeated key was read. */
  repeats: Problem[];
  /** The names, by their spelling in lower case. */
  byLowerCase: Map<string, string[]>;
  /** The tiered charges that have no lists but the water's plain ones. */
  onPlainTiers: string[];
}

export function isChargeName(name: string): boolean {
  return /(charge|fee)s?$/i.test(name);
}

/** How a value says that it is priced in tiers. In lower case, `budget` is the name of a field. */
export const TIERED = /^(Tiered|tiered|TIERED|Budget|BUDGET)$/;

/** Every text in a value, however deep. */
export function textsIn(tree: Tree): string[] {
  if (tree.kind === "text") return [tree.text];
  return (tree.kind === "list" ? tree.items : [...tree.entries.values()].map(({ value }) => value)).flatMap(
    textsIn,
  );
}

function isTiered({ value }: Entry): boolean {
  return textsIn(value).some((text) => TIERED.test(text));
}

/** A charge, with the keys that follow it up to the next charge. */
interface Block {
  charge: string;
  /** Whether a key is one that the charge works from. */
  uses: (key: string) => boolean;
  own: Map<string, string>;
}

function blocksOf(entries: ReadonlyMap<string, Entry>): Map<Entry, Block> {
  const written = [...entries]
    .flatMap(([key, entry]) => occurrences(entry).map((each) => ({ key, entry: each })))
    .sort((a, b) => a.entry.line - b.entry.line);
  const blocks = new Map<Entry, Block>();
  let block: Block | undefined;
  let words = new Set<string>();
  for (const { key, entry } of written) {
    if (isChargeName(key) || key === "bill") {
      const [tiered, named] = [isTiered(entry), (words = new Set())];
      block = {
        charge: key,
        uses: (name) =>
          named.has(name) ||
          named.has(name.replace(/_commodity$/, "")) ||
          (tiered && /tier_|budget|door/.test(name)),
        own: new Map(),
      };
    }
    for (const word of textsIn(entry.value).join(" ").split(/\W+/)) words.add(word);
    if (block) blocks.set(entry, block);
  }
  return blocks;
}

/**
 * Survey files give a second charge the same keys as the first. Where each copy of a key follows a different charge
 * that uses it, it is that charge's own. Any other repeat is left for `requireOnce` to refuse if a bill needs it.
 */
function pairRepeats(written: ReadonlyMap<string, Entry>): Pick<ClassFields, "entries" | "repeats"> {
  if (![...written.values()].some(({ earlier }) => earlier))
    return { entries: new Map(written), repeats: [] };
  const blocks = blocksOf(written);
  const entries = new Map<string, ClassField>();
  const repeats: Problem[] = [];
  for (const [key, entry] of written) {
    const copies = occurrences(entry);
    const owners = new Set(copies.flatMap((copy) => blocks.get(copy) ?? []).filter(({ uses }) => uses(key)));
    const paired = copies.length > 1 && owners.size === copies.length && !isChargeName(key);
    if (!paired) entries.set(key, { ...entry, own: blocks.get(entry)?.own });
    copies.forEach((copy, at) => {
      const block = blocks.get(copy);
      if (paired && block) {
        const name = at === 0 ? key : `${block.charge}.${key}`;
        block.own.set(key, name);
        entries.set(name, { line: copy.line, value: copy.value, own: block.own, pairedFrom: entry });
      }
      if (at === 0) return;
      const outcome = paired
        ? `Each is taken to belong to the charge above it, here ${quote(block?.charge ?? "")}. Rename one.`
        : "Remove or rename one.";
      repeats.push(
        atLine(copy.line, `The key ${quote(key)} is repeated from line ${copies[at - 1]?.line}. ${outcome}`),
      );
    });
  }
  return { entries, repeats };
}

export function classFields(written: ReadonlyMap<string, Entry>): ClassFields {
  const { entries, repeats } = pairRepeats(written);
  const byLowerCase = new Map<string, string[]>();
  for (const name of entries.keys())
    byLowerCase.set(name.toLowerCase(), [name, ...(byLowerCase.get(name.toLowerCase())?.slice(0, 1) ?? [])]);
  const hasOwnTiers = (name: string): boolean =>
    name !== WATER_CHARGE && ownSpellings("tier_prices", name).some((each) => entries.has(each));
  const onPlainTiers = [...entries].flatMap(([name, field]) =>
    isTiered(field) && !hasOwnTiers(name) ? [name] : [],
  );
  return { entries, repeats, byLowerCase, onPlainTiers };
}
