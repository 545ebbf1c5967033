import type { Path, SheetProblem } from "../sheets/parsing/cursor.ts";
import { questionNames } from "./sample-inputs.ts";
import type { RoundingDraft, SheetDraft } from "./sheet-draft.ts";

/** A value's path in the sheet, its field's name in the draft, and what a person would call it. */
export interface Spot {
  path: Path;
  at: string;
  label: string;
}

/** Something to say about one field of a draft. */
export interface Remark extends Pick<Spot, "at" | "label"> {
  message: string;
  missing?: true;
}

export const TOP: Spot = { path: [], at: "", label: "" };

export function given(text: string | undefined): string | undefined {
  return text?.trim() || undefined;
}

/** Remembers where each value of a sheet came from as it is written, and which are still to be filled in. */
export class Writer {
  readonly missing: Remark[] = [];
  readonly names: Map<string, string>;
  private readonly spots = new Map<string, Spot>();

  constructor(readonly draft: SheetDraft) {
    this.names = questionNames(draft);
  }

  /** The spot of a value inside another. `field` is its place in the draft, where that differs from its key. */
  inside(outer: Spot, key: Path | string, label: string, field = [key].flat().join(".")): Spot {
    const spot = {
      path: outer.path.concat(key),
      at: [outer.at, field].filter(Boolean).join("."),
      label: [outer.label, label].filter(Boolean).join(", "),
    };
    this.spots.set(spot.path.join("\n"), spot);
    return spot;
  }

  /** A stand-in takes the place of a blank, so that the rest can be checked and priced. */
  need(
    { at, label }: Pick<Spot, "at" | "label">,
    text: string | undefined,
    standIn: string,
    message = "Fill this in.",
  ): string {
    if (!given(text)) this.missing.push({ at, label, message, missing: true });
    return given(text) ?? standIn;
  }

  /** The texts among some keys that are not blank, each under its label. */
  texts(
    outer: Spot,
    values: object,
    labels: Readonly<Record<string, string>>,
    holder?: string,
  ): Record<string, string | undefined> {
    return Object.fromEntries(
      Object.entries(labels).map(([key, label]) => {
        this.inside(outer, key, label, holder && `${holder}.${key}`);
        return [key, given((values as Record<string, string | undefined>)[key])];
      }),
    );
  }

  rounding(outer: Spot, round: RoundingDraft): object | undefined {
    const labels = Object.fromEntries(Object.keys(round).map((key) => [key, ""]));
    const rules = this.texts(this.inside(outer, "round", "rounding"), round, labels);
    return Object.values(rules).some(Boolean) ? rules : undefined;
  }

  /** Ties a finding in the sheet to the nearest field of the draft. */
  locate({ path, message }: SheetProblem): Remark {
    const spot = path
      .map((_, cut) => this.spots.get(path.slice(0, path.length - cut).join("\n")))
      .find(Boolean);
    return { at: spot?.at ?? "", label: spot?.label ?? "The rates", message };
  }
}
