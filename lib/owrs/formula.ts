import jsep from "jsep";
import { refuseLine } from "../rate-files/yaml-tree.ts";
import { Decimal } from "../values/decimal.ts";
import { quote } from "../values/format.ts";

const MAX_LENGTH = 1000;
/** No figure, given or worked out, may be larger. */
export const MAX_FIGURE = new Decimal("1e15");

export type Operator = "+" | "-" | "*" | "/";

export interface Figure {
  kind: "figure";
  value: Decimal;
  /** What a customer's own rate replaces it under. */
  key: string;
}

export type Formula =
  | Figure
  | { kind: "name"; name: string }
  | { kind: "negate"; inner: Formula }
  | { kind: "operation"; operator: Operator; left: Formula; right: Formula };

const ONLY_ARITHMETIC = "A formula may hold only numbers, names, brackets and + - * /.";

/** Parses arithmetic into a tree. Nothing in it is ever run as code. `resolve` gives a name's full spelling. */
export function parseFormula(
  text: string,
  line: number,
  key: string,
  resolve: (name: string) => string,
): Formula {
  if (!text) refuseLine(line, "This field is empty. Give it a number or a formula.");
  if (text.length > MAX_LENGTH)
    refuseLine(
      line,
      `This formula is longer than ${MAX_LENGTH} characters, which is the limit. Split it into fields.`,
    );
  let figures = 0;

  function convert(node: jsep.CoreExpression, whole: boolean): Formula {
    const inner = (part: jsep.Expression): Formula => convert(part as jsep.CoreExpression, false);
    if (
      node.type === "Literal" &&
      typeof node.value === "number" &&
      /^(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(node.raw)
    ) {
      const value = new Decimal(node.raw);
      if (value.gt(MAX_FIGURE) || value.decimalPlaces() > 30)
        refuseLine(line, `${quote(node.raw)} is too large or too fine to be a rate.`);
      return { kind: "figure", value, key: whole ? key : `${key}.${++figures}` };
    }
    if (node.type === "Identifier" && /^[$\p{L}_][\p{L}\p{M}\d_]*$/u.test(node.name))
      return { kind: "name", name: resolve(node.name) };
    if (node.type === "UnaryExpression" && node.operator === "+") return inner(node.argument);
    if (node.type === "UnaryExpression" && node.operator === "-")
      return { kind: "negate", inner: inner(node.argument) };
    if (node.type === "BinaryExpression" && /^[-+*/]$/.test(node.operator)) {
      return {
        kind: "operation",
        operator: node.operator as Operator,
        left: inner(node.left),
        right: inner(node.right),
      };
    }
    refuseLine(
      line,
      `${quote(text)} ${node.type === "CallExpression" ? "calls a function" : "is not plain arithmetic"}. ${ONLY_ARITHMETIC}`,
    );
  }

  // A word processor's signs mean the same.
  const plain = text
    .replaceAll("×", "*")
    .replaceAll("÷", "/")
    .replace(/[\u2010-\u2015\u2212]/g, "-");
  let parsed: jsep.Expression;
  try {
    parsed = jsep(plain);
  } catch {
    refuseLine(line, `${quote(text)} cannot be read as a formula. ${ONLY_ARITHMETIC}`);
  }
  const formula = convert(parsed as jsep.CoreExpression, true);
  const named = leavesOf(formula).find((leaf) => leaf.kind === "name" && leaf.name.startsWith("$"));
  return named ? refuseLine(line, `Write ${quote(text)} without the $.`) : formula;
}

type Leaf = Extract<Formula, { kind: "figure" | "name" }>;

/** The figures and names in a formula, in order. */
export function leavesOf(formula: Formula): Leaf[] {
  const leaves: Leaf[] = [];
  function visit(part: Formula): void {
    if (part.kind === "negate") visit(part.inner);
    else if (part.kind === "operation") [part.left, part.right].forEach(visit);
    else leaves.push(part);
  }
  visit(formula);
  return leaves;
}

export interface Term {
  formula: Formula;
  negative: boolean;
}

/** The terms of a sum. Anything else is a sum of one. */
export function termsOf(formula: Formula): Term[] {
  const terms: Term[] = [];
  function visit(part: Formula, negative: boolean): void {
    if (part.kind === "negate") visit(part.inner, !negative);
    else if (part.kind === "operation" && (part.operator === "+" || part.operator === "-")) {
      visit(part.left, negative);
      visit(part.right, negative !== (part.operator === "-"));
    } else terms.push({ formula: part, negative });
  }
  visit(formula, false);
  return terms;
}

const SIGNS = { "+": "+", "-": "−", "*": "×", "/": "÷" };

/** The formula as a person would write it, with `show` for each figure and name. */
export function writeFormula(formula: Formula, show: (leaf: Formula) => string, within = 0): string {
  if (formula.kind === "negate") return `−${writeFormula(formula.inner, show, 3)}`;
  if (formula.kind !== "operation") return show(formula);
  const { operator, left, right } = formula;
  const strength = operator === "+" || operator === "-" ? 1 : 2;
  const text = `${writeFormula(left, show, strength)} ${SIGNS[operator]} ${writeFormula(right, show, strength + 1)}`;
  return strength < within ? `(${text})` : text;
}
