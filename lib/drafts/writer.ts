import type { Path, SheetProblem } from "../sheets/parsing/cursor.ts";
import type { Problem } from "../values/refusal.ts";
import { questionNames } from "./sample-inputs.ts";
import type { RoundingDraft, SheetDraft } from "./draft-schema.ts";

export interface DraftProblem extends Pick<Problem, "message" | "missing"> {
  /** The field's path in the draft, such as `charges.0.name`. */
  at: string;
  label: string;
}

export function given(text: string | undefined): string | undefined {
  return text?.trim() || undefined;
}

/** Remembers where each value of a sheet came from as it is written, and which are still to be filled in. */
export class Writer {
  readonly missing: DraftProblem[] = [];
  /** By their paths in the sheet. */
  readonly spots = new Map<string, Spot>();
  readonly names: Map<string, string>;

  constructor(readonly draft: SheetDraft) {
    this.names = questionNames(draft);
  }

  /** Ties a problem or a doubt in the sheet to the nearest field of the draft. */
  locate({ path, message }: SheetProblem): DraftProblem {
    for (let length = path.length; length > 0; length--) {
      const spot = this.spots.get(path.slice(0, length).join("\n"));
      if (spot) return { at: spot.at, label: spot.label, message };
    }
    return { at: "", label: "The rates", message };
  }
}

/** A value's path in the sheet, its field's path in the draft, and what a person would call it. */
export class Spot {
  constructor(
    readonly writer: Writer,
    readonly path: Path = [],
    readonly at = "",
    readonly label = "",
  ) {}

  /** The spot of a field that has no key of its own in the sheet. */
  field(field: string, label = "", path = this.path): Spot {
    const at = [this.at, field].filter(Boolean).join(".");
    return new Spot(this.writer, path, at, [this.label, label].filter(Boolean).join(", "));
  }

  /** The spot of a value inside this one. `field` is its path in the draft, where that differs from its key. */
  inside(key: Path | string, label: string, field = [key].flat().join(".")): Spot {
    const spot = this.field(field, label, this.path.concat(key));
    this.writer.spots.set(spot.path.join("\n"), spot);
    return spot;
  }

  unfinished(message: string): void {
    this.writer.missing.push({ at: this.at, label: this.label, message, missing: true });
  }

  /** A stand-in takes the place of a blank, so that the rest can be checked and priced. */
  need(text: string | undefined, standIn: string, message = "Fill this in."): string {
    if (!given(text)) this.unfinished(message);
    return given(text) ?? standIn;
  }

  /** The texts among some keys that are not blank, each under its label. */
  texts<Key extends string>(labels: Record<Key, string>, values: Partial<Record<NoInfer<Key>, string>>) {
    const texts: Partial<Record<Key, string>> = {};
    for (const key in labels) {
      this.inside(key, labels[key]);
      texts[key] = given(values[key]);
    }
    return texts;
  }

  rounding(round: RoundingDraft): RoundingDraft | undefined {
    const labels = Object.fromEntries(Object.keys(round).map((key) => [key, ""]));
    const rules = this.inside("round", "rounding").texts(labels, round);
    return Object.values(rules).some(Boolean) ? rules : undefined;
  }
}

export function mapOf<Value>(
  pairs: readonly (readonly [string, Value])[],
): Record<string, Value> | undefined {
  return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
}

export function oneOrMore(texts: string[]): string | string[] | undefined {
  return texts.length > 1 ? texts : texts[0];
}
