import type { EstimateResult } from "../../estimator/estimate.ts";
import type { Estimator } from "../../estimator/estimator.ts";
import { priceTotal, runEstimator } from "../../estimator/run-estimator.ts";
import { billedField } from "../../inputs/billed-field.ts";
import type { Texts } from "../../inputs/field.ts";
import { Decimal } from "../../values/decimal.ts";
import { formatChange, formatMoney, plainMoney, quote } from "../../values/format.ts";
import type { Cursor, Path } from "./cursor.ts";
import { nameAmong } from "./names.ts";
import type { SamplesData } from "./schema.ts";

/** A real bill that the rates must reproduce. */
export interface Sample {
  inputs: Texts;
  total: string;
  /** Which estimator it is for, in a sheet of updates. */
  estimator?: string;
}

export interface PlacedSample {
  sample: Sample;
  path: Path;
  name?: string;
  estimator: Estimator;
}

export interface SampleCheck extends PlacedSample {
  result: EstimateResult;
  matches: boolean;
  /** How it came out, in a sentence. */
  message: string;
}

export function inputsOf(given: Partial<Texts> = {}): Texts {
  return Object.fromEntries(
    Object.entries(given).flatMap(([name, text]) => (text === undefined ? [] : [[name, text]])),
  );
}

export function readSamples(
  here: Cursor,
  data: SamplesData = [],
  estimator: Estimator,
  dating: Texts = {},
): PlacedSample[] {
  const names = estimator.fields.map(({ name }) => name);
  return data.flatMap((given = {}, at) => {
    const total = here.at(at, "total").read(given.total, billedField(estimator.tariff.currency));
    const inputs = { ...dating };
    for (const [name, text] of Object.entries(inputsOf(given.inputs)))
      inputs[nameAmong(names, name) ?? name] = text;
    return total
      ? [
          {
            sample: { inputs, total: plainMoney(total) },
            path: here.at(at).path,
            name: given.name,
            estimator,
          },
        ]
      : [];
  });
}

/** Names other rates of the same sheet under which the sample does match. */
function otherRates({ estimator, sample }: PlacedSample): string {
  const { input = "", choices = [] } = estimator.dating ?? {};
  const match = choices.find(({ id }) => {
    const result = priceTotal(estimator, { ...sample.inputs, [input]: id });
    return result.ok && result.total.eq(sample.total);
  });
  return match ? ` It matches the ${match.label} rates: add “${input}: ${match.id}” to its inputs.` : "";
}

export function checkSample(placed: PlacedSample): SampleCheck {
  const { estimator, sample, path, name } = placed;
  const title = name ? `The sample ${quote(name)}` : `Sample ${Number(path.at(-1)) + 1}`;
  const result = runEstimator(estimator, sample.inputs);
  if (!result.ok) {
    const causes = result.problems.map(({ input, message }) => `${input}: ${message}`);
    return { ...placed, result, matches: false, message: `${title} cannot be priced. ${causes.join(" ")}` };
  }
  const { total, currency, complete } = result.estimate;
  const money = formatMoney(total, currency) + (complete ? "" : ", a partial total");
  const difference = new Decimal(total).minus(sample.total);
  if (difference.isZero())
    return { ...placed, result, matches: true, message: `${title} matches, at ${money}.` };
  const change = formatChange(difference, currency, `the ${formatMoney(sample.total, currency)} billed`);
  const advice = otherRates(placed) || " Check the prices, the limits and the rounding.";
  const message = `${title} comes to ${money}, which is ${change}.${advice}`;
  return { ...placed, result, matches: false, message };
}
