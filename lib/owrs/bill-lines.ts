import { asCredit, type Charge, perUnit, totalOf } from "../billing/charge.ts";
import type { Step } from "../billing/tiers.ts";
import { type Decimal, sum, toCents } from "../values/decimal.ts";
import { formatMoney, formatNumber } from "../values/format.ts";
import { t } from "../values/words.ts";
import type { Item } from "./definitions.ts";
import type { Evaluation } from "./evaluation.ts";
import { type Formula, leavesOf, termsOf, writeFormula } from "./formula.ts";
import { isBudget, labelFor, USAGE_INPUT } from "./names.ts";

/** How many levels of named subtotals are opened into their own lines. */
const MAX_OPENED = 2;
/** A formula may name a subtotal hundreds of times. After this many terms and tiers, each name is one line. */
const MAX_ITEMISED = 1000;

export function raised(step: Step, rise: Decimal): Step {
  return rise.eq(1) ? step : { ...step, rate: { ...step.rate, value: step.rate.value.times(rise) } };
}

/** Splits `bill` into lines that add up to it. `rise` scales every line, since a formula does not say which figures are prices. */
export function billLines(evaluation: Evaluation, unit: string, rise: Decimal): Charge[] {
  const { fields } = evaluation.customerClass;
  const isUsage = (formula: Formula): boolean => formula.kind === "name" && formula.name === USAGE_INPUT;
  const isCharge = (formula: Formula): boolean =>
    formula.kind === "name" && fields.has(formula.name) && /charge|fee|total|bill/i.test(formula.name);
  const isSumOfCharges = (formula: Formula): boolean =>
    termsOf(formula).every((term) => isCharge(term.formula));

  let itemised = 0;

  function single(label: string, { formula, line }: Item, amount: Decimal): Charge[] {
    if (amount.isZero()) return [];
    const source = evaluation.cite(line);
    if (
      formula.kind === "operation" &&
      formula.operator === "*" &&
      isUsage(formula.left) !== isUsage(formula.right)
    ) {
      const price = evaluation.evaluate(isUsage(formula.left) ? formula.right : formula.left, line);
      const use = evaluation.number(USAGE_INPUT);
      if (use.times(price).eq(amount))
        return [perUnit(label, use, unit, { value: price.times(rise), source })];
    }
    const figures = writeFormula(formula, (leaf) => formatNumber(evaluation.evaluate(leaf, line), 6));
    const working = formula.kind === "operation" ? figures : t`${formatMoney(amount)} per bill`;
    return [
      {
        label,
        source,
        amount: amount.times(rise),
        working: rise.eq(1) ? working : `(${working}) × ${formatNumber(rise)}`,
      },
    ];
  }

  function named(name: string, usedOn: Item, depth: number): Charge[] {
    const amount = evaluation.number(name);
    const label = labelFor(name);
    const leaf = evaluation.leaf(name);
    if (itemised > MAX_ITEMISED) return single(label, usedOn, amount);
    if (leaf?.kind === "tiered") {
      const parts = evaluation.tierings.get(name)?.parts ?? [];
      itemised += parts.length;
      return parts.map(({ step, volume }) => ({
        ...perUnit(`${label}, ${step.label}`, volume, unit, raised(step, rise).rate),
        tier: { step: step.label, chart: label },
      }));
    }
    const item = leaf?.items[0] ?? usedOn;
    const subtotal = leaf && depth < MAX_OPENED && !isBudget(name) && isSumOfCharges(item.formula);
    return name === "bill" || subtotal ? opened(item, depth + 1) : single(label, item, amount);
  }

  function term(formula: Formula, line: number, depth: number): Charge[] {
    itemised++;
    if (formula.kind === "name") return named(formula.name, { formula, line }, depth);
    if (formula.kind === "operation" && formula.operator === "*") {
      // A tax or discount on other charges: those charges, then what the multiplier adds to them.
      const { left, right } = formula;
      const [base, multiplier] =
        isSumOfCharges(left) && termsOf(right).length <= termsOf(left).length ? [left, right] : [right, left];
      const fixed = leavesOf(multiplier).every((leaf) => leaf.kind === "figure" || fields.has(leaf.name));
      const factor = evaluation.evaluate(multiplier, line);
      if (isSumOfCharges(base) && fixed && factor.gte(0.5) && factor.lt(2)) {
        const charges = opened({ formula: base, line }, depth);
        const subtotal = sum(charges.map(({ amount }) => amount));
        let label = factor.gt(1) ? t`Surcharge` : t`Discount`;
        if (multiplier.kind === "name") label = labelFor(multiplier.name);
        const working = t`${formatNumber(factor.minus(1).times(100))}% of ${formatMoney(subtotal)}`;
        return factor.eq(1)
          ? charges
          : [
              ...charges,
              { label, source: evaluation.cite(line), amount: subtotal.times(factor.minus(1)), working },
            ];
      }
    }
    const name = leavesOf(formula).find((leaf) => leaf.kind === "name");
    return single(
      name ? t`Charge on ${labelFor(name.name).toLowerCase()}` : t`Fixed charge`,
      { formula, line },
      evaluation.evaluate(formula, line),
    );
  }

  function opened({ formula, line }: Item, depth: number): Charge[] {
    return termsOf(formula).flatMap((each) =>
      term(each.formula, line, depth).map((charge) => (each.negative ? asCredit(charge) : charge)),
    );
  }

  const line = evaluation.leaf("bill")?.line ?? 1;
  const charges = named("bill", { formula: { kind: "name", name: "bill" }, line }, 0);
  const rounding = toCents(evaluation.number("bill").times(rise)).minus(totalOf(charges));
  if (rounding.isZero()) return charges;
  return [
    ...charges,
    {
      label: t`Rounding`,
      amount: rounding,
      source: evaluation.cite(line),
      working: t`The bill is rounded once, not line by line`,
    },
  ];
}
