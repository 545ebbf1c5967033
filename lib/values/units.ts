import { Decimal } from "./decimal.ts";

export interface Unit {
  /** As `formatQuantity` takes it. Its plural is also a spelling that `findUnit` reads. */
  name: string;
  measure: "volume" | "area" | "depth";
  /** The exact size in cubic metres, square metres or millimetres. */
  size: string;
  metric: boolean;
  /** Matches the unit in lower case, without spaces, dots, accents or hyphens. */
  spelling: RegExp;
}

function unit(
  name: string,
  measure: Unit["measure"],
  size: string,
  system: "metric" | "customary",
  spelling: RegExp,
): Unit {
  return { name, measure, size, metric: system === "metric", spelling };
}

export const CUBIC_METRE = unit(
  "m³",
  "volume",
  "1",
  "metric",
  /^(m3|cum|cubicm(et(er|re)s?)?|metros?cubicos?)$/,
);
export const LITRE = unit("litre|litres", "volume", "0.001", "metric", /^(l|lit(er|re|ro)s?)$/);
const KILOLITRE = unit("kL", "volume", "1", "metric", /^(kl|kilolit(er|re|ro)s?)$/);
export const CCF = unit("CCF", "volume", "2.8316846592", "customary", /^([ch]cf|hundredcubicfeet)$/);
export const KILOGALLON = unit(
  "kgal",
  "volume",
  "3.785411784",
  "customary",
  /^(kgals?|kilogallons?|thousandgallons)$/,
);
export const ACRE_FOOT = unit(
  "acre-foot|acre-feet",
  "volume",
  "1233.48183754752",
  "customary",
  /^(af|ac(re)?(ft|f(oo|ee)t)|acres?pies?)$/,
);
export const US_GALLON = unit(
  "US gal",
  "volume",
  "0.003785411784",
  "customary",
  /^(usg|usgal(lon)?s?|gal(l?on(es)?)?s?(us|eeuu))$/,
);
export const HECTARE = unit("ha", "area", "10000", "metric", /^(ha|hectarea?s?)$/);
export const ACRE = unit("acre|acres", "area", "4046.8564224", "customary", /^(ac|acres?)$/);
export const SQUARE_METRE = unit(
  "m²",
  "area",
  "1",
  "metric",
  /^(m2|sq(uare)?m(et(er|re)s?)?|metros?cuadrados?)$/,
);
export const SQUARE_FOOT = unit(
  "sq ft",
  "area",
  "0.09290304",
  "customary",
  /^(ft2|sf|sq(uare)?(ft|f(oo|ee)t)|pies?(2|cuadrados?))$/,
);
export const INCH = unit("inch|inches", "depth", "25.4", "customary", /^(in|inch(es)?|pulg(adas?)?|["”])$/);

const UNITS: readonly Unit[] = [
  CUBIC_METRE,
  LITRE,
  US_GALLON,
  unit(
    "imp. gal",
    "volume",
    "0.00454609",
    "customary",
    /^((imp(erial)?|uk)gal(lon)?s?|gal(l?on(es)?)?s?(imp(erial(es)?)?|uk))$/,
  ),
  CCF,
  unit(
    "cu ft",
    "volume",
    "0.028316846592",
    "customary",
    /^(cf|ft3|cu(bic)?(ft|f(oo|ee)t)|pies?(3|cubicos?))$/,
  ),
  ACRE_FOOT,
  KILOGALLON,
  KILOLITRE,
  HECTARE,
  ACRE,
  SQUARE_METRE,
  SQUARE_FOOT,
  INCH,
  unit("mm", "depth", "1", "metric", /^(mm|mill?imet(er|re|ro)s?)$/),
  unit("cm", "depth", "10", "metric", /^(cm|centimet(er|re|ro)s?)$/),
];

/** The units in which a quantity of this kind can be given, starting with its own. */
export function unitsLike(own: Unit): Unit[] {
  return [own, ...UNITS.filter((other) => other !== own && other.measure === own.measure)];
}

/** A bare gallon is a US gallon beside US units. Where water is sold in metric units it could be either kind. */
export function findUnit(text: string, beside: Unit): Unit | "either-gallon" | undefined {
  const plain = text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\s.^()\p{M}-]/gu, "");
  if (/^gal(lons?|on(es)?|s)?$/.test(plain)) return beside.metric ? "either-gallon" : US_GALLON;
  return UNITS.find(({ spelling }) => spelling.test(plain));
}

export function convert(value: Decimal, from: Unit, to: Unit): Decimal {
  return from === to ? value : value.times(from.size).dividedBy(new Decimal(to.size));
}
