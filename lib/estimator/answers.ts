import { type Inputs, type NamedField, readField, textOf, type Texts } from "../inputs/field.ts";
import type { Day } from "../values/calendar.ts";
import type { Estimator } from "./estimator.ts";
import { isOwnRate } from "./own-rates.ts";
import { readInputs } from "./read-inputs.ts";

export interface FormState {
  texts: Texts;
  /** Answers to questions that stopped applying. They come back if the question does. */
  parked: Texts;
  /** The worked example's answers that have not been replaced, where the form opened on it. */
  example?: Texts;
  edited: boolean;
}

export function filledWith(texts: Texts): FormState {
  return { texts, parked: {}, edited: false };
}

function asTexts(inputs: Inputs): Texts {
  return Object.fromEntries(Object.keys(inputs).map((name) => [name, textOf(inputs, name)]));
}

/** Only the year or month of the newest rates, or of today where the rates run on. */
export function blankForm(estimator: Estimator, today: Day): Texts {
  const { dating } = estimator;
  return dating
    ? { [dating.input]: textOf(estimator.example(today), dating.input) || (dating.choices.at(-1)?.id ?? "") }
    : {};
}

/** The worked example, or the one for a situation. */
export function exampleForm(estimator: Estimator, today: Day, situation?: string): FormState {
  const example = asTexts(
    estimator.sections?.find(({ id }) => id === situation)?.example ?? estimator.example(today),
  );
  return { ...filledWith({ ...blankForm(estimator, today), ...example }), example };
}

/** The example's answers that a real one makes pointless: its water given another way, or its different situation. */
function displaced(estimator: Estimator, example: Texts, answered: readonly string[]): string[] {
  const situationOf = (name: string): string | undefined => {
    const section = estimator.fields.find((field) => field.name === name)?.section;
    return estimator.sections?.find(({ id, example }) => id === section && example)?.id;
  };
  const isWater = (name: string): boolean => estimator.usage?.inputs.includes(name) ?? false;
  return Object.keys(example).filter((name) =>
    answered.some(
      (other) =>
        (isWater(name) && isWater(other)) ||
        (situationOf(name) && situationOf(other) && situationOf(name) !== situationOf(other)),
    ),
  );
}

export function withAnswers(estimator: Estimator, state: FormState, given: Texts): FormState {
  const cleared = displaced(estimator, state.example ?? {}, Object.keys(given)).map(
    (name) => [name, ""] as const,
  );
  const answers = { ...Object.fromEntries(cleared), ...given };
  const all = { ...state.parked, ...state.texts, ...answers };
  const asked = new Set(readInputs(estimator, all).asked.map(({ name }) => name));
  const applies = ([name]: [string, string]): boolean =>
    asked.has(name) || name in answers || isOwnRate(estimator, name);
  return {
    texts: Object.fromEntries(Object.entries(all).filter(applies)),
    parked: Object.fromEntries(Object.entries(all).filter((entry) => !applies(entry))),
    example:
      state.example &&
      Object.fromEntries(Object.entries(state.example).filter(([name]) => !(name in answers))),
    edited: true,
  };
}

/** The questions that apply, and any other that a link has answered. */
export function shownFields(estimator: Estimator, texts: Texts): NamedField[] {
  const { asked } = readInputs(estimator, texts);
  return (estimator.fieldsFor?.(texts) ?? estimator.fields).filter(
    (field) => asked.includes(field) || textOf(texts, field.name),
  );
}

/** How a typed value was understood, where that is not plain from the text. */
export function echoOf(field: NamedField, text: string): string | undefined {
  const typed = text.trim();
  if (
    !typed ||
    field.options ||
    field.control === "yes-no" ||
    (field.control === "number" && /^(?![1-9]\d*\.\d\d0$)\d*\.?\d*$/.test(typed))
  )
    return undefined;
  const read = readField(field, typed);
  const shown = "value" in read ? field.show(read.value) : typed;
  return shown === typed ? undefined : shown;
}

/** Each answer in words, for a printed estimate. */
export function describeAnswers(
  estimator: Estimator,
  texts: Texts,
): { name: string; label: string; answer: string }[] {
  const { asked, values } = readInputs(estimator, texts);
  return asked
    .filter(({ name }) => textOf(texts, name) && values[name] !== undefined)
    .map((field) => ({ name: field.name, label: field.label, answer: field.show(values[field.name]) }));
}
