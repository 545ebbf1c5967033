import { atLine, type Tree } from "../rate-files/yaml-tree.ts";
import { formatNumber, quote } from "../values/format.ts";
import type { Problem } from "../values/refusal.ts";
import { CCF, KILOGALLON, type Unit } from "../values/units.ts";
import { isChargeName } from "./class-fields.ts";
import type { CustomerClass } from "./customer-class.ts";
import { type Item, type List, outcomesOf } from "./definitions.ts";
import type { Figure, Formula } from "./formula.ts";

type FigureItem = Item & { formula: Figure };

function figuresOf({ items }: List, percentages: boolean): FigureItem[] {
  return items.filter(
    (item): item is FigureItem => item.formula.kind === "figure" && Boolean(item.percent) === percentages,
  );
}

function notRising(list: List): Problem[] {
  return [false, true].flatMap((percentages) => {
    const show = ({ formula }: FigureItem): string => formatNumber(formula.value) + (percentages ? "%" : "");
    return figuresOf(list, percentages).flatMap((item, at, all) => {
      const before = all[at - 1];
      if (!before || item.formula.value.gt(before.formula.value)) return [];
      const meant = item.formula.value.plus(100);
      const guess =
        percentages && meant.gt(before.formula.value)
          ? ` Was ${formatNumber(meant)}% meant?`
          : " Check it against the rate sheet.";
      return [
        atLine(
          item.line,
          `Tier starts do not rise: ${show(item)} follows ${show(before)}, which leaves a tier empty.${guess}`,
        ),
      ];
    });
  });
}

const SMALLER_UNITS = new Map<Unit, [name: string, size: number]>([
  [CCF, ["cubic feet", 100]],
  [KILOGALLON, ["gallons", 1000]],
]);

/**
 * A house uses tens of CCF a bill, and a business's limits are seldom all round hundreds. Large meters rightly
 * have large limits, so a field is judged by its lowest list.
 */
function wrongUnit(lists: readonly List[], className: string, unit: Unit): Problem[] {
  const [smaller, size] = SMALLER_UNITS.get(unit) ?? [];
  const [later = []] = lists
    .map((list) => figuresOf(list, false).filter(({ formula }) => formula.value.gt(1)))
    .filter(({ length }) => length > 0)
    .sort(([a], [b]) => a?.formula.value.comparedTo(b?.formula.value ?? 0) ?? 0);
  const [first] = later;
  if (!smaller || !size || !first) return [];
  const round = later.every(({ formula }) => formula.value.mod(size).lte(1));
  const house = /^resid.*single|^residential$/i.test(className);
  if (first.formula.value.lt(house ? size * (round ? 1 : 2) : size * 3) || !(house || round)) return [];
  const start = formatNumber(first.formula.value);
  return [
    atLine(
      first.line,
      `A tier start of ${start} looks like ${smaller}, but this file bills in ${unit.name}. If it is, divide the starts by ${size}.`,
    ),
  ];
}

function firstAboveZero({ items: [first] }: List): Problem[] {
  if (first?.formula.kind !== "figure" || first.formula.value.lte(1)) return [];
  return [
    atLine(
      first.line,
      `The first tier starts at ${formatNumber(first.formula.value)}, but its price is applied from 0. If the water below is free, add a tier for it.`,
    ),
  ];
}

/** The first charge in a formula, and each place where it multiplies two. */
function chargesIn(
  formula: Formula,
  isMoney: (name: string) => boolean,
): { first?: string; products: [string, string][] } {
  if (formula.kind === "negate") return chargesIn(formula.inner, isMoney);
  if (formula.kind === "figure") return { products: [] };
  if (formula.kind === "name")
    return { first: isMoney(formula.name) ? formula.name : undefined, products: [] };
  const left = chargesIn(formula.left, isMoney);
  const right = chargesIn(formula.right, isMoney);
  if (formula.operator === "*" && left.first && right.first)
    return { first: left.first, products: [[left.first, right.first]] };
  left.products.push(...right.products);
  return { first: left.first ?? right.first, products: left.products };
}

function multipliedCharges({ formula, line }: Item, isMoney: (name: string) => boolean): Problem[] {
  return chargesIn(formula, isMoney).products.map(([left, right]) =>
    atLine(line, `The charges ${quote(left)} and ${quote(right)} are multiplied together. Was + meant?`),
  );
}

function holdsAPrice(tree: Tree): boolean {
  if (tree.kind === "text") return tree.text !== "" && Number(tree.text) !== 0;
  if (tree.kind === "list") return tree.items.some(holdsAPrice);
  return [...tree.entries].some(([key, { value }]) => key !== "depends_on" && holdsAPrice(value));
}

/** Figures that can be billed as they stand, but are probably not what the utility meant. */
export function doubtsAbout(
  { name, entries, fields, numbers, guesses }: CustomerClass,
  unit: Unit,
): Problem[] {
  const leaves = (field: string) => {
    const definition = fields.get(field);
    return definition ? outcomesOf(definition).map(({ leaf }) => leaf) : [];
  };
  const startFields = new Set(
    [...fields.keys()].flatMap(leaves).flatMap((leaf) => (leaf.kind === "tiered" ? [leaf.starts] : [])),
  );
  const starts = [...startFields].map((field) => leaves(field).filter((leaf) => leaf.kind === "list"));
  const items = [...fields.keys()]
    .flatMap(leaves)
    .flatMap((leaf) => (leaf.kind === "list" ? leaf.items : []));
  // A “surcharge” of 1.02 is a multiplier.
  const isMultiplier = (field: string): boolean =>
    leaves(field).every(
      (leaf) =>
        leaf.kind === "list" &&
        leaf.items.every(({ formula }) => formula.kind === "figure" && formula.value.lt(2)),
    );
  const money = new Set([...fields.keys()].filter((field) => isChargeName(field) && !isMultiplier(field)));
  return [
    ...guesses,
    ...items.flatMap((item) => multipliedCharges(item, (field) => money.has(field))),
    ...starts.flatMap((lists) => [
      ...lists.flatMap(notRising),
      ...wrongUnit(lists, name, unit),
      ...lists.flatMap(firstAboveZero),
    ]),
    ...[...entries]
      .filter(([field, { value }]) => isChargeName(field) && !fields.has(field) && holdsAPrice(value))
      .map(([field, { line }]) =>
        atLine(
          line,
          `The charge ${quote(field)} is never used by “bill”, so it is not in the total. Add it to “bill” if it applies.`,
        ),
      ),
    ...[...numbers]
      .filter(([input]) => /(charge|fee|rate|price|cost)s?(_commodity)?$/i.test(input))
      .map(([input, line]) =>
        atLine(
          line,
          `No field defines ${quote(input)}, so the customer is asked for it. Check its spelling, or give it a value.`,
        ),
      ),
  ];
}
