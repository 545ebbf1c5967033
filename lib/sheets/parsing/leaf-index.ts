import type { Leaf, Slot } from "./context.ts";

/** Whether two conditions on one question have an answer in common. */
function shareAnswer(one: string, other: string): boolean {
  if (one === other) return true;
  const answers = new Set(other.split("\n"));
  return one.split("\n").some((answer) => answers.has(answer));
}

/** Whether one customer can meet both. */
export function sameCustomer(one: Slot["where"], other: Slot["where"]): boolean {
  return Object.entries(one).every(
    ([name, answers]) => !Object.hasOwn(other, name) || shareAnswer(answers, other[name] ?? ""),
  );
}

interface Listed {
  leaf: Leaf;
  place: number;
  /** Its value as a float, which only narrows the search. */
  rough: number;
}

/** Figures parted by what they need of one question. */
interface Parting {
  /** Those that do not depend on it. */
  free: Shelf;
  byAnswers: Map<string, Shelf>;
  /** The keys of `byAnswers` that hold more than one answer. */
  several: string[];
}

interface Shelf {
  figures: Listed[];
  partings: Map<string, Parting>;
}

function newShelf(figures: Listed[] = []): Shelf {
  return { figures, partings: new Map() };
}

function partedBy({ figures, partings }: Shelf, name: string): Parting {
  const known = partings.get(name);
  if (known) return known;
  const free = newShelf();
  const byAnswers = new Map<string, Shelf>();
  for (const figure of figures) {
    const { where } = figure.leaf.slot;
    const answers = Object.hasOwn(where, name) ? where[name] : undefined;
    const shelf = answers === undefined ? free : (byAnswers.get(answers) ?? newShelf());
    if (answers !== undefined) byAnswers.set(answers, shelf);
    shelf.figures.push(figure);
  }
  const parting = { free, byAnswers, several: [...byAnswers.keys()].filter((key) => key.includes("\n")) };
  partings.set(name, parting);
  return parting;
}

function shelvesFor(shelf: Shelf, name: string, answers: string): Shelf[] {
  const { free, byAnswers, several } = partedBy(shelf, name);
  const keys = new Set([...answers.split("\n"), ...several.filter((key) => shareAnswer(key, answers))]);
  const shelves = [free, ...[...keys].flatMap((key) => byAnswers.get(key) ?? [])];
  return shelves.filter(({ figures }) => figures.length > 0);
}

/** Finds the figures that can be on one bill with another, without comparing every pair in two large tables. */
export class LeafIndex {
  private readonly all: Shelf;

  constructor(leaves: readonly Leaf[]) {
    this.all = newShelf(leaves.map((leaf, place) => ({ leaf, place, rough: leaf.value.toNumber() })));
  }

  /** The first such figure that passes both tests. `near` must let through all that `exact` would. */
  firstBeside(
    { slot }: Leaf,
    near: (rough: number) => boolean,
    exact: (other: Leaf) => boolean,
  ): Leaf | undefined {
    let shelves = [this.all];
    for (const [name, answers] of Object.entries(slot.where))
      shelves = shelves.flatMap((shelf) => shelvesFor(shelf, name, answers));
    const passes = ({ leaf, rough }: Listed): boolean =>
      near(rough) && leaf.slot.sets.some((set) => slot.sets.includes(set)) && exact(leaf);
    const found = shelves.flatMap(({ figures }) => figures.find(passes) ?? []);
    return found.sort((a, b) => a.place - b.place)[0]?.leaf;
  }
}
