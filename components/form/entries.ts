import { answersInPlay } from "@/lib/estimator/answers.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import { type MarkMeaning, meaning } from "@/lib/inputs/lone-mark.ts";
import { splitUnit, withUnit } from "@/lib/inputs/typed-number.ts";
import { plural } from "@/lib/values/format.ts";
import { findUnit, type Unit } from "@/lib/values/units.ts";

/** The state of one field. */
export interface Entry {
  /** What its box holds. */
  text: string;
  /** What its menu of units shows, where that is not the field's own unit. */
  unit?: string;
  /** What a point or comma that could mean two things means here, where a link would take it otherwise. */
  meant?: MarkMeaning;
  /** Its box is empty because a shortcut has yet to give a figure, so the bill waits. */
  awaited?: boolean;
  /** True while it holds the worked example's figure, and false from then on. Undefined if it never did. */
  example?: boolean;
  /** A link answered it although it does not apply. It still counts, so that the estimate says why it is unused. */
  stray?: boolean;
}

/** The input of an entry that is awaited. No field can read it. */
export const AWAITED = "?";

/** A form's entries, by input name. */
export type Entries = Readonly<Record<string, Entry>>;

/** The menu's value for a spelling of a unit. Undefined if it names no unit of the field's kind. */
export function menuUnit(spelling: string, own: Unit | undefined): string | undefined {
  const unit = own && findUnit(spelling, own);
  if (typeof unit !== "object" || unit.measure !== own?.measure) return undefined;
  return unit === own ? "" : plural(unit.name);
}

/** Puts the unit of an input such as `10 acres` in the menu, where it outlasts a change of the figure. */
export function toEntry(text: string, own: Unit | undefined): Entry {
  if (text === AWAITED) return { text: "", unit: "", awaited: true };
  const { figure, unit: spelling } = splitUnit(text);
  const unit = menuUnit(spelling, own);
  return unit === undefined ? { text, unit: "" } : { text: figure, unit };
}

/** The input that an entry stands for, as the library and a link take it. */
export function toText({ text, unit = "", meant, awaited }: Entry): string {
  return awaited && !text ? AWAITED : withUnit(meaning(text, meant), unit);
}

/** An entry with another input in it. Only whether it was the example's, or stray, carries over. */
export function refilled({ example, stray }: Entry, text: string, own: Unit | undefined): Entry {
  return { example, stray, ...toEntry(text, own) };
}

export function unitOf(estimator: Estimator, name: string): Unit | undefined {
  return estimator.fields.find((field) => field.name === name)?.unit;
}

/** The entries of a form that opens on some inputs. */
export function toEntries(estimator: Estimator, texts: Texts): Entries {
  const inPlay = answersInPlay(estimator, texts);
  return Object.fromEntries(
    Object.entries(texts).map(([name, text]) => {
      const stray = text.trim() !== "" && !Object.hasOwn(inPlay, name);
      return [name, { ...toEntry(text, unitOf(estimator, name)), stray }];
    }),
  );
}

/** The inputs that count. */
export function toTexts(estimator: Estimator, entries: Entries): Texts {
  const all = Object.entries(entries).map(([name, entry]) => [name, toText(entry)] as const);
  const inPlay = answersInPlay(estimator, Object.fromEntries(all));
  return Object.fromEntries(all.filter(([name]) => Object.hasOwn(inPlay, name) || entries[name]?.stray));
}
