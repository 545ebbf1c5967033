// Puts pasted prices in a grid's rows by their labels.
import { simplifyKey } from "../owrs/names.ts";

const FILLER = /^(the|of|for|per|and|to|up|at|price|rate|charge|fee|inch|inches|in|meter|gal|gallons?)$/;

/** Words and numbers, with each meter size as one number and each tier's name as one word. */
function wordsOf(label: string): Set<string> {
  const pieces =
    label
      .toLowerCase()
      .replace(/(?<=\d),(?=\d{3})/g, "")
      .replace(/\b(?:tier|block|step|band|level)\s*(\d{1,2})\b/g, "tier$1")
      .match(/tier\d+|(\d+[ -])?\d+\/\d+|\d*[½¾⅝]|\d+(\.\d+)?|\p{L}+/gu) ?? [];
  return new Set(
    pieces
      .filter((piece) => !FILLER.test(piece))
      .map((piece) => (/^\p{L}/u.test(piece) ? piece.replace(/s$/, "") : simplifyKey(piece))),
  );
}

/** The words in common, as a share of those in either. */
function likeness(one: ReadonlySet<string>, other: ReadonlySet<string>): number {
  const shared = [...one].filter((word) => other.has(word)).length;
  return shared + shared / (one.size + other.size - shared || 1);
}

export interface Placed {
  /** By the place of its row in the grid. */
  figures: Map<number, string>;
  /** The pasted labels that fit no row, or fit two alike. */
  unplaced: string[];
}

/** Nothing for labels whose numbers all differ, as two meter sizes do. A heading only breaks a tie. */
function scoreOf(
  own: ReadonlySet<string>,
  heading: ReadonlySet<string>,
  target: ReadonlySet<string>,
): number {
  const numbers = (words: ReadonlySet<string>): string[] => [...words].filter((word) => /\d/.test(word));
  const clash =
    numbers(own).length > 0 && numbers(target).length > 0 && !numbers(own).some((word) => target.has(word));
  const shared = Math.floor(likeness(own, target));
  return clash || shared === 0 ? 0 : shared + likeness(new Set([...own, ...heading]), target) / 10;
}

/** Figures alone go down from `start`. Named rows take the row most like them, the surest first. */
export function placeRows(labels: readonly string[], rows: readonly string[][], start: number): Placed {
  const targets = labels.map(wordsOf);
  let heading = new Set<string>();
  const claims = rows.flatMap((cells, offset) => {
    const [label, figure = ""] = [cells.slice(0, -1).join(" ").trim(), cells.at(-1)];
    if (cells.length === 1)
      return [{ label, figure, score: 1, fits: start + offset < labels.length ? [start + offset] : [] }];
    if (!figure) {
      heading = wordsOf(label);
      return [];
    }
    const own = wordsOf(label);
    const scores = targets.map((target) => scoreOf(own, heading, target));
    const score = Math.max(0, ...scores);
    return [
      { label, figure, score, fits: scores.flatMap((each, at) => (each > 0 && each === score ? [at] : [])) },
    ];
  });
  const figures = new Map<number, string>();
  const left = new Set(claims);
  for (const claim of claims.toSorted((a, b) => b.score - a.score)) {
    const [at, other] = claim.fits.filter((row) => !figures.has(row));
    if (at === undefined || other !== undefined) continue;
    figures.set(at, claim.figure);
    left.delete(claim);
  }
  return { figures, unplaced: [...left].map(({ label, figure }) => label || figure) };
}
