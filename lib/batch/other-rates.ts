import type { Estimator } from "../estimator/estimator.ts";
import { acceptsInput } from "../estimator/read-inputs.ts";
import { type NamedField, readField, type Texts } from "../inputs/field.ts";
import { wordsOf } from "../tables/headings.ts";
import { formatNumber } from "../values/format.ts";
import { refuse } from "../values/refusal.ts";
import { waterField } from "./account-roles.ts";
import { answerFor, answersTo } from "./choices.ts";
import { namesOf } from "./input-names.ts";

/** Refuses rates at which one row's figures would not mean the same bill. */
export function requireComparable(first: Estimator, other: Estimator): void {
  // The columns are read once, in the units of the first rates.
  const unlike = other.fields.some(({ name, unit }) =>
    first.fields.some((field) => field.name === name && field.unit !== unit),
  );
  const [ownWater, otherWater] = [first.usage?.unit, other.usage?.unit];
  if (
    other.tariff.currency !== first.tariff.currency ||
    unlike ||
    (ownWater && otherWater && ownWater !== otherWater)
  )
    refuse("file", "Both sets of rates must use the same currency and units.");
  const [own, others] = [first.billsPerYear, other.billsPerYear];
  if (own && others && own !== others)
    refuse(
      "file",
      `These rates are for ${formatNumber(String(others))} bills a year, and the first for ${formatNumber(String(own))}. Each row is one bill, so the two totals would cover different lengths of time. Write both for the same billing period.`,
    );
}

/** A question that only the other rates ask, and those of the first rates that could be it under another name. */
export interface NewQuestion {
  field: NamedField;
  candidates: NamedField[];
}

function onlyIn(one: Estimator, other: Estimator): NamedField[] {
  return one.fields.filter(({ name, unasked }) => !unasked && !acceptsInput(other, name));
}

export function newQuestions(first: Estimator, other: Estimator): NewQuestion[] {
  const dropped = onlyIn(first, other).filter(({ name }) => name !== first.dating?.input);
  return onlyIn(other, first)
    .filter(({ name, control }) => name !== other.dating?.input && control !== "date")
    .map((field) => ({
      field,
      candidates: dropped.filter(
        (own) =>
          own.unit === field.unit && (own.control === field.control || (answersTo(own) && answersTo(field))),
      ),
    }));
}

/** For each new question that plainly is one of the first rates' own, by its words or its answers, that one's name. */
export function likelySources(first: Estimator, other: Estimator): Texts {
  const pairs = newQuestions(first, other).flatMap(({ field, candidates }) => {
    const names = namesOf(field);
    const sameWords = (own: NamedField): boolean =>
      [own.name, own.label].map(wordsOf).some((words) => names.isOwn(words) || names.isOther(words));
    const sameAnswers = ({ options }: NamedField): boolean =>
      field.control === "choice" &&
      Boolean(
        options?.some(
          ({ value }) => !/^(yes|no)$/.test(value) && "value" in readField(field, answerFor(field, value)),
        ),
      );
    const water = field === waterField(other) ? candidates.filter((own) => own === waterField(first)) : [];
    const [source] =
      [water, candidates.filter(sameWords), candidates.filter(sameAnswers)].find(
        ({ length }) => length === 1,
      ) ?? [];
    return source ? [[field.name, source.name] as const] : [];
  });
  return Object.fromEntries(pairs);
}

/** One account's inputs as the other rates name and spell them. `sources` is as `likelySources` gives it. */
export function inputsFor(
  first: Estimator,
  other: Estimator,
  sources: Texts,
  inputs: Texts,
): Record<string, string> {
  const own = Object.fromEntries(Object.entries(inputs).filter(([name]) => acceptsInput(other, name)));
  if (other === first) return own;
  for (const field of other.fields) {
    const name = Object.hasOwn(sources, field.name) ? sources[field.name] : field.name;
    const source = first.fields.find((each) => each.name === name);
    if (!source || source.name === first.dating?.input) continue;
    // An account that takes the first rates' default is the same account under the others.
    const usual = typeof source.fallback === "string" ? source.fallback : "";
    const text = inputs[source.name] || usual;
    const read = text && source.options ? readField(source, text) : undefined;
    if (text) own[field.name] = answerFor(field, read && "value" in read ? String(read.value) : text);
  }
  return own;
}
