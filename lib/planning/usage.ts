import type { Estimate } from "../estimator/estimate.ts";
import type { Estimator, Usage } from "../estimator/estimator.ts";
import { readInputs } from "../estimator/read-inputs.ts";
import { runEstimator } from "../estimator/run-estimator.ts";
import type { Inputs, Texts } from "../inputs/field.ts";
import { Decimal, sum, ZERO } from "../values/decimal.ts";
import { plainNumber } from "../values/format.ts";
import { Refusal } from "../values/refusal.ts";
import { t } from "../values/words.ts";

/** Planning prices every variation through the estimator itself. A refusal gives up on the whole plan. */
export function priceOrRefuse(estimator: Estimator, inputs: Inputs): Estimate {
  const result = runEstimator(estimator, inputs);
  if (result.ok) return result.estimate;
  throw new Refusal(result.problems[0] ?? { input: "inputs", message: t`Check the form.` });
}

/** Looks up the numbers that the inputs come to, each in its field's own unit. */
export function numbersIn(estimator: Estimator, inputs: Inputs): (name: string) => Decimal {
  const { values } = readInputs(estimator, inputs);
  return (name) => (values[name] instanceof Decimal ? values[name] : ZERO);
}

export function currentUse(estimator: Estimator, usage: Usage, inputs: Inputs): Decimal {
  return sum(usage.inputs.map(numbersIn(estimator, inputs)));
}

/** A volume as input text, with enough places that it cannot move a cent. */
export function volumeText(volume: Decimal): string {
  return plainNumber(volume, 12);
}

/** The same inputs with another use, shared between billing periods as it was. */
export function withUse(estimator: Estimator, usage: Usage, inputs: Texts, use: Decimal): Texts {
  const number = numbersIn(estimator, inputs);
  const current = sum(usage.inputs.map(number));
  if (current.isZero()) return { ...inputs, [usage.inputs[0]]: volumeText(use) };
  if (use.eq(current)) return inputs;
  const moving = [...usage.inputs, ...(usage.parts ?? [])].filter((name) => !number(name).isZero());
  return {
    ...inputs,
    ...Object.fromEntries(
      moving.map((name) => [name, volumeText(number(name).times(use).dividedBy(current))]),
    ),
  };
}

export function figureOf(estimate: Estimate, name: string): Decimal {
  return new Decimal(estimate.figures.find((figure) => figure.name === name)?.value ?? 0);
}
