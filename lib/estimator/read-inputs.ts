import { RATE_PREFIX } from "../billing/rates.ts";
import { type Inputs, type NamedField, readTyped, textOf } from "../inputs/field.ts";
import { formatList, quote } from "../values/format.ts";
import type { Problem } from "../values/refusal.ts";
import { t } from "../values/words.ts";
import type { Estimator } from "./estimator.ts";
import { isOwnRate } from "./own-rates.ts";

export interface ReadInputs {
  values: Record<string, unknown>;
  /** The questions that apply, given the answers so far. */
  asked: NamedField[];
  problems: Problem[];
  notices: string[];
  /** The expected fields that were left blank. */
  blanks: NamedField[];
}

/** A rate file chooses its own input names, which must not meet inherited ones. An object with no prototype at all is slower. */
const NO_NAMES = Object.create(null) as object;

export function acceptsInput(estimator: Estimator, name: string): boolean {
  return estimator.fields.some((field) => field.name === name) || isOwnRate(estimator, name);
}

export function unknownInput(estimator: Estimator, name: string): Problem {
  const known = name.startsWith(RATE_PREFIX)
    ? [...estimator.rates.keys()].map((key) => RATE_PREFIX + key)
    : estimator.fields.map((field) => field.name);
  return {
    input: name,
    message: t`There is no input called ${quote(name)}. Use ${formatList(known, "or")}.`,
  };
}

export function askFor({ label, control, options = [] }: NamedField): string {
  if (control !== "choice") return t`“${label}” is needed. Fill it in.`;
  if (options.length === 0 || options.length > 5) return t`Choose an answer for “${label}”.`;
  const answers = options.map((option) => option.label);
  return t`Choose an answer for “${label}”: ${formatList(answers, "or")}.`;
}

function setAside({ label }: NamedField): string {
  return t`“${label}” does not affect this bill, so it was not used.`;
}

/** The water may be given in one field or split over several. */
function givenAnotherWay({ usage }: Estimator, inputs: Inputs, name: string): boolean {
  return usage?.inputs[0] === name && usage.inputs.some((other) => textOf(inputs, other));
}

export function describeBlank(field: NamedField): string {
  return t`“${field.label}” is blank, so it is taken as ${field.show(field.fallback)}.`;
}

/** Checks every input, so that all the problems show at once. */
export function readInputs(estimator: Estimator, inputs: Inputs): ReadInputs {
  const read: ReadInputs = {
    values: Object.create(NO_NAMES) as Record<string, unknown>,
    asked: [],
    problems: [],
    notices: [],
    blanks: [],
  };
  for (const field of estimator.fieldsFor?.(inputs) ?? estimator.fields) {
    const applies = field.onlyIf?.(read.values) ?? true;
    if (applies) read.asked.push(field);
    read.values[field.name] = field.fallback;

    const text = textOf(inputs, field.name);
    if (!text) {
      if (applies && field.required)
        read.problems.push({ input: field.name, message: askFor(field), missing: true });
      else if (applies && field.expected && !givenAnotherWay(estimator, inputs, field.name))
        read.blanks.push(field);
      continue;
    }
    const parsed = readTyped(field, text);
    if ("error" in parsed) read.problems.push({ input: field.name, message: parsed.error });
    else if (applies) read.values[field.name] = parsed.value;
    else if (parsed.value === field.fallback || (field.control === "number" && Number(parsed.value) === 0))
      continue;
    else if (field.otherwise) read.problems.push({ input: field.name, message: field.otherwise });
    else read.notices.push(setAside(field));
  }
  for (const name of Object.keys(inputs)) {
    if (name in read.values || isOwnRate(estimator, name)) continue;
    const field = estimator.fields.find((each) => each.name === name);
    if (!field) read.problems.push(unknownInput(estimator, name));
    else if (textOf(inputs, name)) read.notices.push(setAside(field));
  }
  return read;
}
