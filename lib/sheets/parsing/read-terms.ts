import { simplifyName } from "../../inputs/choice-fields.ts";
import { readField } from "../../inputs/field.ts";
import { plainField, quantityField } from "../../inputs/number-fields.ts";
import { parseNumber } from "../../inputs/typed-number.ts";
import { centOf, type Currency, ONE, placesOf } from "../../values/decimal.ts";
import { formatQuantity, plural, quote } from "../../values/format.ts";
import { convert, CUBIC_METRE, findUnit, type Unit, unitsLike, US_GALLON } from "../../values/units.ts";
import { ROUND_ONCE, type Rounding, type RoundingRule, type Sheet, type Terms, unitNamed } from "../sheet.ts";
import type { Cursor } from "./cursor.ts";
import { offer } from "./names.ts";
import { AT_CHANGE, BILLING, type UtilityData } from "./schema.ts";

export const aboveZero = plainField({ label: "", positive: true, max: 1e9 });

/** Other words for how often bills come, with the months that each means. */
const OTHER_BILLING = new Map(
  Object.entries({ month: 1, bimonthly: 2, quarter: 3, semiannual: 6, year: 12, annual: 12, annually: 12 }),
);

/** A unit's own spelling. A multiple such as `100 cubic feet` is the unit of that size, if there is one. */
export function readUnit(here: Cursor, text: string | undefined, like: Unit): string | undefined {
  if (text === undefined) return undefined;
  const number = parseNumber(text);
  const [size, name] = "value" in number ? [number.value.number, number.value.rest] : [ONE, text];
  const unit = findUnit(name, like);
  if (unit === "either-gallon")
    return here.problem("US and imperial gallons differ by a fifth. Write “US gal” or “imp gal”.");
  if (unit?.measure !== like.measure)
    return here.problem(
      `${quote(text)} is not a unit of ${like.measure}. ${offer(unitsLike(like).map((each) => plural(each.name)))}`,
    );
  const whole = unitsLike(unit).find((each) => size.times(unit.size).eq(each.size));
  if (whole) return plural(whole.name);
  return here.problem(
    `Give the unit alone, as ${plural(unit.name)}. For a price of so many, add “pricesPer: ${size.toFixed()}”.`,
  );
}

/** `money` is the currency of a rule that rounds money. */
function readRule(here: Cursor, text: string, money: Currency | undefined): RoundingRule | undefined {
  const [word = "nearest"] = /nearest|down|up|even/i.exec(text) ?? [];
  const size = text.replace(word, "").trim() || (money ? centOf(money).toFixed() : "1");
  const step = readField(aboveZero, size);
  if ("error" in step)
    return here.problem(
      "Give the step and the way, such as “1000 down”. The ways are nearest, down, up and even.",
    );
  // Sheets in every currency have always been able to say 0.01.
  if (money && step.value.decimalPlaces() > Math.max(2, placesOf(money)))
    return here.problem(
      `Money is billed in steps of ${centOf(money).toFixed()} or more. To round later, use “once”.`,
    );
  return { step: step.value.toFixed(), way: word.toLowerCase() as RoundingRule["way"] };
}

export function readRounding(
  here: Cursor,
  currency: Currency,
  { once, ...rules }: UtilityData["round"] = {},
): Rounding {
  const read = Object.entries(rules).flatMap(([key, text]) => {
    const rule =
      text && readRule(here.at(key), text, key === "amounts" || key === "total" ? currency : undefined);
    return rule ? [[key, rule] as const] : [];
  });
  return {
    ...Object.fromEntries(read),
    ...(once && { once: here.at("once").pick(once, ROUND_ONCE) }),
  };
}

function readProration(top: Cursor, { prorate, normalDays }: UtilityData): Sheet["prorate"] {
  const days = top.at("prorate").read(prorate, plainField({ label: "", noun: "day|days", min: 1, max: 366 }));
  if (!normalDays) return days && { days: days.toFixed() };
  const here = top.at("normalDays");
  const [from = 0, to = 0, more] = normalDays.match(/\d+/g)?.map(Number) ?? [];
  if (!from || to < from || more) here.problem("Give the shortest and the longest, such as 28 to 33.");
  else if (!prorate)
    here.problem(
      "This needs the days that other bills are scaled from. Give those too, which a file writes as “prorate: 30 days”.",
    );
  else if (days && (days.lt(from) || days.gt(to)))
    here.doubt(`This leaves out the ${days.toFixed()} days that the rates are for. Check both.`);
  return days && { days: days.toFixed(), normal: [from, to] };
}

function readMonths(here: Cursor, text: string | undefined): number {
  const names = Object.keys(BILLING) as (keyof typeof BILLING)[];
  return OTHER_BILLING.get(simplifyName(text ?? "")) ?? BILLING[here.pick(text, names) ?? "monthly"];
}

/** What holds for the whole sheet. A stand-in takes the place of each wrong value, so that the rest can be checked. */
export function readTerms(top: Cursor, data: UtilityData): Terms {
  const code = data.currency?.toUpperCase();
  const known = code && Intl.supportedValuesOf("currency").includes(code);
  const currency = known ? code : "USD";
  if (code && !known)
    top
      .at("currency")
      .problem(`${quote(code)} is not a currency's code. Use three letters, such as USD, CAD or GBP.`);
  const like = code === "USD" ? US_GALLON : CUBIC_METRE;
  const unit = readUnit(top.at("unit"), data.unit, like) ?? plural(like.name);
  const volume = quantityField({ label: "", unit: unitNamed(unit), positive: true, max: 1e9 });
  const conversions = Object.entries(data.conversions ?? {}).flatMap(([name, text]): Sheet["conversions"] => {
    const here = top.at("conversions", name);
    const other = readUnit(here, name, like);
    const size = here.read(text, volume);
    if (!other || !size) return [];
    const exact = convert(ONE, unitNamed(other), unitNamed(unit));
    if (exact.minus(size).abs().gt(exact.times(0.02)))
      here.problem(
        `One of these is about ${formatQuantity(exact, unitNamed(unit).name)}. Give the utility's own figure for that.`,
      );
    return [[other, size.toFixed()]];
  });
  return {
    currency,
    unit,
    pricesPer: top.at("pricesPer").read(data.pricesPer, volume)?.toFixed() ?? "1",
    conversions,
    months: readMonths(top.at("billing"), data.billing),
    prorate: readProration(top, data),
    countBothDates: top.at("countBothDates").yes(data.countBothDates),
    atChange: top.at("atChange").pick(data.atChange, AT_CHANGE) ?? "split",
    round: readRounding(top.at("round"), currency, data.round),
  };
}
