import { atLine, refuseLine, requireOnce } from "../rate-files/yaml-tree.ts";
import { quote } from "../values/format.ts";
import type { Problem } from "../values/refusal.ts";
import type { ClassFields } from "./class-fields.ts";
import { ownSpellings, spellingsOf, WATER_CHARGE } from "./names.ts";

/** Finds the fields that one field's formulas and tiers refer to. */
export class FieldScope {
  constructor(
    readonly name: string,
    private readonly fields: ClassFields,
    private readonly onGuess: (doubt: Problem) => void,
  ) {}

  has(name: string): boolean {
    return this.fields.entries.has(name);
  }

  /** A name's full spelling. One that no field defines is an input. */
  resolve(used: string, line: number): string {
    const spellings = spellingsOf(used, this.name).filter((each) => each !== this.name || each === used);
    const exact = this.first(spellings);
    if (exact) return exact;
    const [match, rival] = spellings
      .flatMap((spelling) => this.fields.byLowerCase.get(spelling.toLowerCase()) ?? [])
      .filter((name) => name !== this.name);
    if (!match || rival) return used;
    if (!/^(in|out)door$/i.test(used))
      this.onGuess(
        atLine(line, `No field is called ${quote(used)}, so ${quote(match)} is used. Spell them alike.`),
      );
    return this.first([match]) ?? match;
  }

  /** A charge has its own lists. The water's plain ones are free only where no other charge is priced by them. */
  tierList(part: string, line: number): string {
    const own = ownSpellings(part, this.name);
    const plain = ownSpellings(part, WATER_CHARGE);
    const paired = plain.find((spelling) => this.fields.entries.get(this.name)?.own?.has(spelling));
    const free =
      !/^sewer_|drought/.test(this.name) && this.fields.onPlainTiers.every((name) => name === this.name);
    return (
      this.first(own) ??
      (paired || free ? this.first(plain) : undefined) ??
      refuseLine(line, `${quote(this.name)} is priced in tiers, but this class has no ${own[0]}. Add it.`)
    );
  }

  /** Charges may share the water's budget. */
  budget(): string {
    return (
      this.first([...ownSpellings("budget", this.name), ...spellingsOf("budget", this.name)]) ??
      (this.name.startsWith("sewer_") ? "sewer_budget" : "budget")
    );
  }

  private first(spellings: readonly string[]): string | undefined {
    const name = spellings.find((spelling) => this.has(spelling));
    if (!name) return undefined;
    const own = this.fields.entries.get(this.name)?.own?.get(name);
    const pairedFrom = this.fields.entries.get(name)?.pairedFrom;
    if (!own && pairedFrom) requireOnce(name, pairedFrom);
    return own ?? name;
  }
}
