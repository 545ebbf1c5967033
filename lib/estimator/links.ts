import { type Inputs, type NamedField, readField, textOf, type Texts } from "../inputs/field.ts";
import type { Estimator } from "./estimator.ts";
import { acceptsInput, readInputs } from "./read-inputs.ts";

export function parseQuery(query: string): URLSearchParams {
  // A link copied out of a page's source has its ampersands escaped.
  return new URLSearchParams(query.replaceAll("&amp;", "&"));
}

/** The inputs in a query string. Other names, such as a campaign tag, are passed over; bad values are kept to be shown. */
export function readLink(estimator: Estimator, query: string): Texts {
  return Object.fromEntries([...parseQuery(query)].filter(([name]) => acceptsInput(estimator, name)));
}

function canonical(field: NamedField, text: string): string {
  if (!text) return typeof field.fallback === "string" ? field.fallback : "";
  const read = readField(field, text);
  return "value" in read ? String(read.value) : text;
}

/** The inputs that were given, as text, with the rate year or month named even where it was left to its default. */
export function pinnedInputs(estimator: Estimator, inputs: Inputs): Texts {
  const texts = new Map(Object.keys(inputs).map((name) => [name, textOf(inputs, name)]));
  const dating = readInputs(estimator, inputs).asked.find((field) => field.name === estimator.dating?.input);
  if (dating) texts.set(dating.name, canonical(dating, texts.get(dating.name) ?? ""));
  // A picked date is shown in the page's language, and a link is the same in all.
  for (const field of estimator.fields) {
    const text = texts.get(field.name);
    if (text && field.control === "date") texts.set(field.name, canonical(field, text));
  }
  // A blank year or month stays in, so that an emptied form is not taken for a link without inputs.
  return Object.fromEntries([...texts].filter(([name, text]) => text || name === dating?.name));
}

export function writeLink(estimator: Estimator, inputs: Inputs): string {
  return new URLSearchParams(pinnedInputs(estimator, inputs)).toString();
}
