import type { Estimator } from "../../estimator/estimator.ts";
import { acceptsInput } from "../../estimator/read-inputs.ts";
import { priceTotal } from "../../estimator/run-estimator.ts";
import { billedField } from "../../inputs/billed-field.ts";
import type { Texts } from "../../inputs/field.ts";
import { shortened } from "../../rate-files/problem-list.ts";
import { formatChange, formatMoney, formatNumber, plainMoney, quote } from "../../values/format.ts";
import type { Cursor, Path } from "./cursor.ts";
import { nameAmong } from "./names.ts";
import { allOf, type SamplesData } from "./schema.ts";

/** A real bill that the rates must reproduce. */
export interface Sample {
  inputs: Texts;
  total: string;
  /** Which estimator it is for, in a sheet of updates. */
  estimator?: string;
  /** The charges or services that its total is for, where that is not the whole bill. */
  of?: string[];
}

export interface PlacedSample {
  sample: Sample;
  path: Path;
  name?: string;
  estimator: Estimator;
}

export interface SampleCheck extends PlacedSample {
  matches: boolean;
  /** How it came out, in a sentence. */
  message: string;
}

const MOST_CAUSES = 5;
/** Looking for a sample's match prices it at every other set of rates, so only the first few are looked for. */
const MOST_LOOKED_FOR = 10;

export function inputsOf(given: Partial<Texts> = {}): Texts {
  return Object.fromEntries(
    Object.entries(given).flatMap(([name, text]) => (text === undefined ? [] : [[name, text]])),
  );
}

export function readSamples(
  here: Cursor,
  data: SamplesData = [],
  whole: Estimator,
  dating: Texts = {},
  partOf?: (here: Cursor, names: readonly string[]) => Estimator,
): PlacedSample[] {
  const names = whole.fields.map(({ name }) => name);
  return data.flatMap((given = {}, at) => {
    const of = allOf(given.of);
    const estimator = partOf && of.length > 0 ? partOf(here.at(at, "of"), of) : whole;
    const total = here.at(at, "total").read(given.total, billedField(estimator.tariff.currency));
    const inputs = { ...dating };
    for (const [name, text] of Object.entries(inputsOf(given.inputs)))
      inputs[nameAmong(names, name) ?? name] = text;
    return total
      ? [
          {
            sample: {
              inputs,
              total: plainMoney(total, estimator.tariff.currency),
              ...(of.length > 0 && { of }),
            },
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
  // A bill's dates choose its rates, whatever the year says.
  if (sample.inputs.from || sample.inputs.to) return "";
  const { input = "", choices = [] } = estimator.dating ?? {};
  const match = choices.find(({ id }) => {
    const result = priceTotal(estimator, { ...sample.inputs, [input]: id });
    return result.ok && result.total.eq(sample.total);
  });
  return match ? ` It matches the ${match.label} rates: add “${input}: ${match.id}” to its inputs.` : "";
}

/** Each unknown input's problem lists all the known ones, so the first few stand for the rest. */
function priceSample({ estimator, sample }: PlacedSample): {
  result: ReturnType<typeof priceTotal>;
  unseen: number;
} {
  const unknown = Object.keys(sample.inputs).filter((name) => !acceptsInput(estimator, name));
  const unseen = new Set(unknown.slice(MOST_CAUSES));
  const inputs = Object.fromEntries(Object.entries(sample.inputs).filter(([name]) => !unseen.has(name)));
  return { result: priceTotal(estimator, inputs), unseen: unseen.size };
}

function checkSample(placed: PlacedSample, lookFurther: boolean): SampleCheck {
  const { estimator, sample, path, name } = placed;
  const title = name ? `The sample ${quote(name)}` : `Sample ${Number(path.at(-1)) + 1}`;
  const { result, unseen } = priceSample(placed);
  if (!result.ok) {
    const causes = result.problems.slice(0, MOST_CAUSES).map(({ input, message }) => `${input}: ${message}`);
    const more = result.problems.length + unseen - causes.length;
    if (more > 0) causes.push(`And ${formatNumber(String(more))} more.`);
    return {
      ...placed,
      matches: false,
      message: shortened(`${title} cannot be priced. ${causes.join(" ")}`),
    };
  }
  const { currency } = estimator.tariff;
  const money = formatMoney(result.total, currency) + (result.complete ? "" : ", a partial total");
  const difference = result.total.minus(sample.total);
  if (difference.isZero()) return { ...placed, matches: true, message: `${title} matches, at ${money}.` };
  const change = formatChange(difference, currency, `the ${formatMoney(sample.total, currency)} billed`);
  const advice = (lookFurther && otherRates(placed)) || " Check the prices, the limits and the rounding.";
  return { ...placed, matches: false, message: `${title} comes to ${money}, which is ${change}.${advice}` };
}

/** Prices each sample only when it is asked for, so that a caller can pause or stop between them. */
export function* checkSamples(samples: readonly PlacedSample[]): Generator<SampleCheck> {
  let differing = 0;
  for (const sample of samples) {
    const check = checkSample(sample, differing < MOST_LOOKED_FOR);
    if (!check.matches) differing++;
    yield check;
  }
}
