// What the sample bills leave unchecked.
import { RATE_PREFIX, type RateUsed } from "../billing/rates.ts";
import { readInputs } from "../estimator/read-inputs.ts";
import { priceTotal } from "../estimator/run-estimator.ts";
import { type NamedField, readTyped } from "../inputs/field.ts";
import { parseNumber } from "../inputs/typed-number.ts";
import { Decimal } from "../values/decimal.ts";
import { formatNumber, quote } from "../values/format.ts";
import type { SheetDraft } from "./draft-schema.ts";
import type { Review, SampleReview } from "./review.ts";
import { given } from "./writer.ts";

/** Each figure is tried on each of these, so that many samples stay quick. */
const MOST_SAMPLES = 30;

/** A figure is checked by a bill whose total would change if the figure were wrong. */
function dependsOn(
  { estimator, texts, result }: SampleReview,
  { input, published, kind }: RateUsed,
): boolean {
  const value = new Decimal(published);
  const others =
    kind === "price" ? [value.times(2).plus(1)] : [value.times("0.9"), value.times("1.1").plus("0.01")];
  return others.some((other) => {
    const priced = priceTotal(estimator, { ...texts, [input]: other.toFixed() });
    return result.ok && priced.ok && !priced.total.eq(result.estimate.total);
  });
}

interface Figure {
  input: string;
  value: string;
  label: string;
}

/** Each figure that the draft gives. One that changes over the years is listed for each of its values. */
function figuresIn({ updates }: SheetDraft, { estimators }: Review): Figure[] {
  if (updates.length > 0)
    return updates.flatMap(({ estimator, rates }) =>
      rates.flatMap(({ key, text }) => {
        const info = estimators.find(({ id }) => id === estimator)?.rates.get(key);
        const read = parseNumber(text.trim());
        return info && given(text) && "value" in read
          ? [{ input: RATE_PREFIX + key, value: read.value.number.toFixed(), label: info.label }]
          : [];
      }),
    );
  const { rows = {}, sets = [] } = estimators[0]?.tables[0] ?? {};
  return Object.entries(rows).flatMap(([key, { label, values }]) => {
    const each = [...new Set([values].flat())].filter((value) => typeof value === "string");
    return each.map((value) => ({
      input: RATE_PREFIX + key,
      value,
      label:
        each.length > 1
          ? `${label} (${sets[[values].flat().indexOf(value)]?.label ?? formatNumber(value)})`
          : label,
    }));
  });
}

/** “The winter average” and “the lower of that and the use” agree on every bill above the average. */
function unseenSides({ estimators: [estimator] }: Review, samples: readonly SampleReview[]): string[] {
  const averages = estimator?.period
    ? estimator.fields.filter(({ name, unit }) => name !== "use" && unit?.measure === "volume")
    : [];
  const answers = samples.map((sample) => readInputs(sample.estimator, sample.texts).values);
  return averages.flatMap(({ name, label }) => {
    const sides = answers.map(({ use, [name]: average }) =>
      use instanceof Decimal && average instanceof Decimal ? use.comparedTo(average) : 0,
    );
    if (!answers.some(({ use }) => use)) return [];
    return [
      ...(sides.includes(-1) ? [] : [`A bill with less water than its ${quote(label)}`]),
      ...(sides.includes(1) ? [] : [`A bill with more water than its ${quote(label)}`]),
    ];
  });
}

/** The prices, limits and cases that no matching sample depends on. */
export function uncheckedIn(draft: SheetDraft, review: Review): string[] {
  const samples = review.samples.filter(({ difference }) => difference?.isZero()).slice(0, MOST_SAMPLES);
  const isChecked = ({ input, value }: Figure): boolean =>
    samples.some((sample) => {
      const used =
        sample.result.ok &&
        sample.result.estimate.rates.used.find(
          (rate) => rate.input === input && new Decimal(rate.published).eq(value),
        );
      return used && dependsOn(sample, used);
    });
  const [own] = review.estimators;
  const least =
    own &&
    given(draft.terms.minimumUse) &&
    readTyped(own.fields[0] as NamedField, draft.terms.minimumUse?.trim() ?? "");
  const small =
    least &&
    "value" in least &&
    !samples.some(
      ({ estimator, texts }) => Number(readInputs(estimator, texts).values.use) < Number(least.value),
    );
  return [
    ...unseenSides(review, samples),
    ...(small ? ["A bill with less than the minimum volume"] : []),
    ...figuresIn(draft, review)
      .filter((figure) => !isChecked(figure))
      .map(({ label }) => label),
  ];
}
