import { Decimal, ONE } from "../values/decimal.ts";
import { CUBIC_METRE, findUnit, type Unit } from "../values/units.ts";

/** What a column's figures count: so many of a unit. */
export interface Measure {
  /** As it was written, or empty where only a multiple is given. */
  unit: string;
  times: Decimal;
}

/** Billing systems' names for multiples. */
const MULTIPLES: readonly [spelling: RegExp, meaning: string][] = [
  [/^[ch]gal(lon)?s?$/i, "100 gal"],
  [/^tgal(lon)?s?$/i, "1000 gal"],
  [/^mcf$/i, "1000 cu ft"],
  [/^(ML|[Mm]egalit(re|er)s?)$/, "1000 m3"],
  [/^hl$/i, "100 litres"],
];

/** Reads `litres`, `100 GAL`, `gal x 1,000`, `thousands of gallons` or `×10`. */
export function readMeasure(written: string): Measure | undefined {
  if (written.length > 60) return undefined;
  const bare = written
    .replace(/^[([]|[)\]]$/g, "")
    .replace(/^(in|per) (?=.)|\s?(\/|per )d(ay)?$/gi, "")
    .trim();
  if (findUnit(bare, CUBIC_METRE)) return { unit: bare, times: ONE };
  const text = (MULTIPLES.find(([spelling]) => spelling.test(bare))?.[1] ?? bare)
    .replace(/\bhundreds?\b/i, "100")
    .replace(/\bthousands?\b|^'?000'?s?(?= |$)/i, "1000");
  const [, before = "", sign, number, after = ""] =
    /^(.*?)\s*([x×*]\s*)?(1(?:,?0)+)(?:'?s\b)?\s*(?:of )?(.*)$/i.exec(text) ?? [];
  const unit = before || after;
  if (!number || (before && after) || !(unit ? findUnit(unit, CUBIC_METRE) : sign)) return undefined;
  return { unit, times: new Decimal(number.replaceAll(",", "")) };
}

/** Volume, area or depth. A bare multiple has none. */
export function dimensionOf({ unit }: Measure): Unit["measure"] | undefined {
  const found = findUnit(unit, CUBIC_METRE);
  return found === "either-gallon" ? "volume" : found?.measure;
}
