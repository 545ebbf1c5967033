import { yesNoField } from "../../inputs/choice-fields.ts";
import { type Field, readField } from "../../inputs/field.ts";
import { quote } from "../../values/format.ts";
import type { Problem } from "../../values/refusal.ts";
import { nameAmong, offer } from "./names.ts";

/** The keys that lead to a value in a sheet. */
export type Path = readonly (string | number)[];

export interface SheetProblem extends Pick<Problem, "message"> {
  path: Path;
}

/** A position in a sheet. Every cursor made from it adds to the same lists, so that they can be shown at once. */
export class Cursor {
  constructor(
    readonly path: Path = [],
    readonly problems: SheetProblem[] = [],
    readonly doubts: SheetProblem[] = [],
  ) {}

  at(...keys: Path): Cursor {
    return new Cursor([...this.path, ...keys], this.problems, this.doubts);
  }

  /** Returns undefined, so that a reader can give up with `return here.problem(…)`. */
  problem(message: string): undefined {
    this.problems.push({ path: this.path, message });
  }

  doubt(message: string): void {
    this.doubts.push({ path: this.path, message });
  }

  /** Reads a value as the same field on a form would. */
  read<T>(text: string | undefined, field: Field<T>): T | undefined {
    if (text === undefined) return undefined;
    const read = readField(field, text);
    return "error" in read ? this.problem(read.error) : read.value;
  }

  pick<Name extends string>(text: string | undefined, names: readonly Name[]): Name | undefined {
    if (text === undefined) return undefined;
    return nameAmong(names, text) ?? this.problem(`${quote(text)} is not on offer here. ${offer(names)}`);
  }

  yes(text: string | undefined): boolean {
    return this.read(text, yesNoField({ label: "" })) ?? false;
  }
}

/** Whether a text is one of the ways to write yes. */
export function isYes(text: string | undefined): boolean {
  return new Cursor().yes(text);
}
