import { RateBook } from "../billing/rate-book.ts";
import { costCurve, type Slice, slices, staircase, type Step } from "../billing/tiers.ts";
import { atLine } from "../rate-files/yaml-tree.ts";
import { Decimal, ONE, percentOf, settle, sum, ZERO } from "../values/decimal.ts";
import { formatList, quote } from "../values/format.ts";
import { refuse } from "../values/refusal.ts";
import { t } from "../values/words.ts";
import { type CustomerClass, unequalLists } from "./customer-class.ts";
import { branchKey, type Item, type List, type Ranges, type Tiered } from "./definitions.ts";
import { type Figure, type Formula, MAX_FIGURE, termsOf } from "./formula.ts";
import { CLASS_INPUT, isBudget, labelFor, SAME_INPUTS, simplifyKey, USAGE_INPUT } from "./names.ts";

export interface Tiering {
  steps: Step[];
  parts: Slice[];
  budget?: Decimal;
}

interface PlainCost {
  tiered: Tiered;
  costOf: (use: Decimal) => Decimal;
}

const OPERATIONS = { "+": "plus", "-": "minus", "*": "times", "/": "dividedBy" } as const;

/** Tiers whose starts and prices are plain figures are the same for every account, so a billing run lays them out once. */
const plainCosts = new WeakMap<List, WeakMap<List, PlainCost>>();

const spellings = new Map<string, string>();

/** A billing run meets the same few answers again and again. */
function simplified(answer: string): string {
  if (spellings.size > 1000) spellings.clear();
  let key = spellings.get(answer);
  if (key === undefined) spellings.set(answer, (key = simplifyKey(answer)));
  return key;
}

function wholeUnits(value: Decimal): Decimal {
  return settle(value).toDecimalPlaces(0, Decimal.ROUND_HALF_EVEN);
}

function cannotBill(line: number, message: string): never {
  refuse(CLASS_INPUT, `${t`The rate file cannot give this bill.`} ${atLine(line, message).message}`, line);
}

/** Works out one customer's fields, each at most once. */
export class Evaluation {
  private readonly numbers = new Map<string, Decimal>();
  /** Of the fields that a map has chosen by. Most files have none, and a billing run makes one of these a row. */
  private keys?: Map<string, string>;
  /** Each tiered charge that was reached, by field. */
  readonly tierings = new Map<string, Tiering>();

  constructor(
    readonly customerClass: CustomerClass,
    private readonly answers: Readonly<Record<string, unknown>>,
    private readonly book: RateBook,
    readonly cite: (line: number) => string,
  ) {}

  /** A field's definition under the customer's answers; undefined for an input, or a field that one overrides. */
  leaf(name: string): List | Tiered | undefined {
    let definition = this.answers[name] === undefined ? this.customerClass.fields.get(name) : undefined;
    while (definition?.kind === "choice" || definition?.kind === "ranges") {
      if (definition.kind === "ranges") {
        const [figure, { ranges }]: [Decimal, Ranges] = [this.number(definition.name), definition];
        definition = (ranges.findLast(({ start }) => start.lte(figure)) ?? ranges[0])?.definition;
        continue;
      }
      const { names, branches, line } = definition;
      const given = names.map((input) => this.keyOf(input));
      definition = branches.get(branchKey(given.map(simplified)))?.definition;
      if (definition) continue;
      const offered = [...branches.values()].map(({ answers }) => answers);
      const unknown = Math.max(
        0,
        given.findIndex(
          (answer, at) => !offered.some((answers) => simplifyKey(answers[at] ?? "") === simplifyKey(answer)),
        ),
      );
      const options = formatList(
        offered.slice(0, 20).map((answers) => answers.join(t` with `)),
        "or",
      );
      refuse(
        names[unknown] ?? CLASS_INPUT,
        t`The rate file has no “${labelFor(name)}” for ${given.join(t` with `)} (line ${line}). Choose ${options}.`,
        line,
      );
    }
    return definition;
  }

  number(name: string): Decimal {
    let value = this.numbers.get(name);
    if (value) return value;
    const leaf = this.leaf(name);
    if (!leaf) return this.answer(name);
    if (leaf.kind === "tiered") value = this.tieredCost(name, leaf);
    else {
      const [{ formula, line }] = leaf.items as [Item];
      // The format rounds each term of a budget to whole units, but leaves a figure from a map as it is.
      const mapped = formula.kind === "figure" && leaf !== this.customerClass.fields.get(name);
      value =
        isBudget(name) && !mapped
          ? sum(
              termsOf(formula).map((term) =>
                wholeUnits(this.evaluate(term.formula, line)).times(term.negative ? -1 : 1),
              ),
            )
          : this.evaluate(formula, line);
    }
    this.numbers.set(name, value);
    return value;
  }

  evaluate(formula: Formula, line: number): Decimal {
    if (formula.kind === "figure") return this.figure(formula);
    if (formula.kind === "name") return this.number(formula.name);
    if (formula.kind === "negate") return this.evaluate(formula.inner, line).negated();
    const { operator } = formula;
    const [left, right] = [this.evaluate(formula.left, line), this.evaluate(formula.right, line)];
    if (operator === "/" && right.isZero())
      cannotBill(line, "The formula divides by zero. Check the figures that it uses.");
    const value = left[OPERATIONS[operator]](right);
    if (value.e >= MAX_FIGURE.e)
      cannotBill(line, `The formula comes to more than the limit of ${MAX_FIGURE.toExponential()}.`);
    return value;
  }

  private figure({ key, value }: Figure): Decimal {
    const info = this.customerClass.rates.get(key);
    return info ? this.book.figure(key, info, value, "without the rise") : value;
  }

  /** What an input or field gives a map to choose by. */
  private keyOf(name: string): string {
    const known = this.keys?.get(name);
    if (known !== undefined) return known;
    const leaf = this.leaf(name);
    if (!leaf) return String(this.answers[name]);
    const key = (leaf.kind === "list" ? leaf.items[0]?.word : undefined) ?? this.number(name).toFixed();
    (this.keys ??= new Map()).set(name, key);
    return key;
  }

  private answer(name: string): Decimal {
    const answer = this.answers[name] ?? this.answers[SAME_INPUTS.get(name) ?? name];
    if (answer instanceof Decimal) return answer;
    const digits = simplifyKey(String(answer));
    return /^\d+(\.\d+)?$/.test(digits)
      ? new Decimal(digits)
      : refuse(name, t`The rate file uses this as a number, and ${quote(String(answer))} is not one.`);
  }

  /** Where the tier before this start ends. */
  private limitBefore({ formula, percent, line }: Item, tiered: Tiered): Decimal {
    const value = this.evaluate(formula, line);
    // Under Tiered, a start is the first unit billed at its price. Under Budget it is the limit itself.
    if (!tiered.byBudget) return value.minus(ONE);
    if (percent) return wholeUnits(percentOf(value, this.number(tiered.budget)));
    return formula.kind === "name" && /(^|\.)(sewer_)?(in|out)door(_commodity|_drought)?$/i.test(formula.name)
      ? wholeUnits(value)
      : value;
  }

  private tieredCost(name: string, tiered: Tiered): Decimal {
    const [starts, prices] = [this.leaf(tiered.starts), this.leaf(tiered.prices)] as [List, List];
    const shared = !this.book.noting && this.book.replaced.size === 0;
    const known = shared ? plainCosts.get(starts)?.get(prices) : undefined;
    if (known?.tiered === tiered) return known.costOf(this.number(USAGE_INPUT));
    const { steps, parts } = this.tiering(name, tiered);
    if (
      shared &&
      [...starts.items, ...prices.items].every(
        ({ formula, percent }) => formula.kind === "figure" && !percent,
      )
    )
      plainCosts.set(
        starts,
        (plainCosts.get(starts) ?? new WeakMap<List, PlainCost>()).set(prices, {
          tiered,
          costOf: costCurve(steps),
        }),
      );
    return sum(parts.map(({ volume, step }) => volume.times(step.rate.value)));
  }

  private tiering(name: string, tiered: Tiered): Tiering {
    // Reading the class made sure that both are lists.
    const [starts, prices] = [this.leaf(tiered.starts), this.leaf(tiered.prices)] as [List, List];
    if (starts.items.length !== prices.items.length)
      cannotBill(starts.line, unequalLists(tiered, starts, prices));
    const steps = staircase(
      prices.items.map(({ formula, line }, at) => {
        const next = starts.items[at + 1];
        return {
          label: t`Tier ${at + 1}`,
          rate: { value: this.evaluate(formula, line), source: this.cite(line) },
          limit: next && this.limitBefore(next, tiered),
        };
      }),
    );
    if (this.book.replaced.size > 0) this.requireRising(starts);
    const budgeted = starts.items.some((item) => item.percent);
    const tiering = {
      steps,
      parts: slices(steps, ZERO, this.number(USAGE_INPUT)),
      budget: budgeted ? this.number(tiered.budget) : undefined,
    };
    this.tierings.set(name, tiering);
    return tiering;
  }

  private requireRising({ items }: List): void {
    for (const percentages of [false, true]) {
      const figures = items.flatMap(({ formula, percent }) =>
        formula.kind === "figure" && Boolean(percent) === percentages ? [formula] : [],
      );
      const label = (key: string): string => this.customerClass.rates.get(key)?.label ?? key;
      this.book.requireRising(
        figures.map((figure) => ({
          key: figure.key,
          label: label(figure.key),
          value: this.book.replaced.get(figure.key) ?? figure.value,
        })),
      );
    }
  }
}
