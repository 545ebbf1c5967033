import { simplifyName, yesNoField } from "../../inputs/choice-fields.ts";
import { type Field, readField } from "../../inputs/field.ts";
import { formatList, quote } from "../../values/format.ts";

/** The keys that lead to a value in a sheet. */
export type Path = readonly (string | number)[];

export interface Finding {
  path: Path;
  message: string;
}

/** The one of some names that a text means, ignoring case and spacing where it must. */
export function nameAmong(names: readonly string[], text: string): string | undefined {
  return names.includes(text) ? text : names.find((name) => simplifyName(name) === simplifyName(text));
}

/** `Use a, b or c.`, cut short where the list is long. */
export function offer(names: readonly string[]): string {
  const shown = names.length > 40 ? [...names.slice(0, 40), `one of ${names.length - 40} more`] : names;
  return `Use ${formatList(shown, "or")}.`;
}

/** Gathers what is wrong or doubtful in a sheet, so that it can all be shown at once. */
export class Findings {
  readonly faults: Finding[] = [];
  readonly doubts: Finding[] = [];

  fault(path: Path, message: string): undefined {
    this.faults.push({ path, message });
  }

  doubt(path: Path, message: string): void {
    this.doubts.push({ path, message });
  }

  /** Reads a value as the same field on a form would. */
  read<T>(path: Path, text: string | undefined, field: Field<T>): T | undefined {
    if (text === undefined) return undefined;
    const read = readField(field, text);
    return "error" in read ? this.fault(path, read.error) : read.value;
  }

  pick<Name extends string>(path: Path, text: string | undefined, names: readonly Name[]): Name | undefined {
    if (text === undefined) return undefined;
    return (
      (nameAmong(names, text) as Name | undefined) ??
      this.fault(path, `${quote(text)} is not on offer here. ${offer(names)}`)
    );
  }

  yes(path: Path, text: string | undefined): boolean {
    return this.read(path, text, yesNoField({ label: "" })) ?? false;
  }
}
