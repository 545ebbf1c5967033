import type { Estimator } from "../estimator/estimator.ts";
import { type NamedField, type Option, readField, textOf, type Texts } from "../inputs/field.ts";
import { withoutFraction } from "../tables/fractions.ts";

/** `value.<input>.<cell>=ANSWER` says which answer a cell's text stands for. */
export const VALUE_OPTION = "value.";

const YES_OR_NO: readonly Option[] = [
  { value: "yes", label: "Yes" },
  { value: "no", label: "No" },
];

export function valueOption(input: string, cell: string): string {
  return `${VALUE_OPTION}${input}.${cell}`;
}

/** The answers that a question offers, if it is one that offers any. */
export function answersTo({ control, options }: NamedField): readonly Option[] | undefined {
  return control === "yes-no" ? YES_OR_NO : options;
}

/** One spelling for a meter's size: `0.75` from `3/4"`, `¾ inch` or `,75`, and `0.625x0.75` from `5/8 x 3/4`. */
function sizeOf(text: string): string | undefined {
  const sides = text
    .replace(/(\d)([¼-¾⅛-⅞])/g, "$1 $2")
    .normalize("NFKC")
    .replaceAll("⁄", "/")
    .split(/\s*[x×]\s*/i)
    .map((side) => withoutFraction(side.trim()).replace(",", "."))
    .map((side) => /^(\d*\.?\d+)[ -]?(["”“]|''|′′|in\.?|inch(es)?)?( meter)?$/i.exec(side)?.[1]);
  return sides.every(Boolean) ? sides.map(Number).join("x") : undefined;
}

/** The answer that a cell stands for: itself if the question takes it, or else the one answer of the same size. */
export function answerFor(field: NamedField, cell: string): string {
  if (!field.options || "value" in readField(field, cell)) return cell;
  const size = sizeOf(cell);
  const [only, other] = field.options.filter(({ value }) => size !== undefined && sizeOf(value) === size);
  return only && !other ? only.value : cell;
}

/** A cell's text that is none of its question's answers. */
export interface Unmatched {
  field: NamedField;
  cell: string;
}

/** Those among one account's inputs. */
function unmatchedIn(estimator: Estimator, inputs: Texts): Unmatched[] {
  return (estimator.fieldsFor?.(inputs) ?? estimator.fields).flatMap((field) => {
    const cell = textOf(inputs, field.name);
    const open = cell && answersTo(field) && field.name !== estimator.dating?.input;
    return open && "error" in readField(field, cell) ? [{ field, cell }] : [];
  });
}

const MOST_UNMATCHED = 40;

/** The first few different ones in a table, by the option that would match each. */
export class UnmatchedValues extends Map<string, Unmatched> {
  /** `defaults` come from no cell. */
  addFrom(estimator: Estimator, inputs: Texts, defaults: Texts): void {
    if (this.size >= MOST_UNMATCHED) return;
    for (const { field, cell } of unmatchedIn(estimator, inputs))
      if (cell !== textOf(defaults, field.name)) this.set(valueOption(field.name, cell), { field, cell });
  }
}
