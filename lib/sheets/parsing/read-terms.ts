import { simplifyName } from "../../inputs/choice-fields.ts";
import { readField } from "../../inputs/field.ts";
import { plainField, quantityField } from "../../inputs/number-fields.ts";
import { parseNumber } from "../../inputs/typed-number.ts";
import { ONE } from "../../values/decimal.ts";
import { formatQuantity, plural, quote } from "../../values/format.ts";
import { convert, CUBIC_METRE, findUnit, type Unit, unitsLike, US_GALLON } from "../../values/units.ts";
import { ROUND_ONCE, type Rounding, type RoundingRule, type Sheet, unitNamed } from "../sheet.ts";
import { type Findings, offer, type Path } from "./findings.ts";
import { AT_CHANGE, BILLING, type UtilityData } from "./schema.ts";

export type Terms = Pick<
  Sheet,
  | "currency"
  | "unit"
  | "pricesPer"
  | "conversions"
  | "months"
  | "prorate"
  | "countBothDates"
  | "atChange"
  | "round"
>;

export const aboveZero = plainField({ label: "", positive: true, max: 1e9 });

const OTHER_BILLING: Record<string, keyof typeof BILLING> = {
  month: "monthly",
  bimonthly: "every 2 months",
  quarter: "quarterly",
  semiannual: "half-yearly",
  year: "yearly",
  annual: "yearly",
  annually: "yearly",
};

/** A unit's own spelling. A multiple such as `100 cubic feet` is the unit of that size, if there is one. */
export function readUnit(findings: Findings, path: Path, text: string, like: Unit): string | undefined {
  const number = parseNumber(text);
  const [size, name] = "value" in number ? [number.value.number, number.value.rest] : [ONE, text];
  const unit = findUnit(name, like);
  if (unit === "either-gallon")
    return findings.fault(path, "US and imperial gallons differ by a fifth. Write “US gal” or “imp gal”.");
  if (unit?.measure !== like.measure)
    return findings.fault(
      path,
      `${quote(text)} is not a unit of ${like.measure}. ${offer(unitsLike(like).map((each) => plural(each.name)))}`,
    );
  const whole = unitsLike(unit).find((each) => size.times(unit.size).eq(each.size));
  return whole
    ? plural(whole.name)
    : findings.fault(
        path,
        `Give the unit alone, as ${plural(unit.name)}. For a price of so many, add “pricesPer: ${size.toFixed()}”.`,
      );
}

function readRule(findings: Findings, path: Path, text: string, money: boolean): RoundingRule | undefined {
  const [word = "nearest"] = /nearest|down|up|even/i.exec(text) ?? [];
  const size = text.replace(word, "").trim() || (money ? "0.01" : "1");
  const step = readField(aboveZero, size);
  if ("error" in step)
    return findings.fault(
      path,
      "Give the step and the way, such as “1000 down”. The ways are nearest, down, up and even.",
    );
  if (money && step.value.decimalPlaces() > 2)
    return findings.fault(path, "Money is billed in steps of 0.01 or more. To round later, use “once”.");
  return { step: step.value.toFixed(), way: word.toLowerCase() as RoundingRule["way"] };
}

export function readRounding(
  findings: Findings,
  path: Path,
  { once, ...rules }: UtilityData["round"] = {},
): Rounding {
  const read = Object.entries(rules).flatMap(([key, text]) => {
    const rule = text && readRule(findings, [...path, key], text, key === "amounts" || key === "total");
    return rule ? [[key, rule] as const] : [];
  });
  return {
    ...Object.fromEntries(read),
    ...(once && { once: findings.pick([...path, "once"], once, ROUND_ONCE) }),
  };
}

function readProration(findings: Findings, { prorate, normalDays }: UtilityData): Sheet["prorate"] {
  const days = findings.read(
    ["prorate"],
    prorate,
    plainField({ label: "", noun: "day|days", min: 1, max: 366 }),
  );
  const [from = 0, to = 0, more] = normalDays?.match(/\d+/g)?.map(Number) ?? [];
  if (normalDays && (!from || to < from || more))
    findings.fault(["normalDays"], "Give the shortest and the longest, such as 28 to 33.");
  else if (normalDays && !prorate)
    findings.fault(
      ["normalDays"],
      "This needs the days that other bills are scaled from. Give those too, which a file writes as “prorate: 30 days”.",
    );
  else if (normalDays && days && (days.lt(from) || days.gt(to)))
    findings.doubt(
      ["normalDays"],
      `This leaves out the ${days.toFixed()} days that the rates are for. Check both.`,
    );
  return days && { days: days.toFixed(), normal: normalDays ? [from, to] : undefined };
}

/** What holds for the whole sheet. A stand-in takes the place of each faulty value, so that the rest can be checked. */
export function readTerms(findings: Findings, data: UtilityData): Terms {
  const code = data.currency?.toUpperCase();
  const known = code && Intl.supportedValuesOf("currency").includes(code);
  if (code && !known)
    findings.fault(
      ["currency"],
      `${quote(code)} is not a currency's code. Use three letters, such as USD, CAD or GBP.`,
    );
  const like = code === "USD" ? US_GALLON : CUBIC_METRE;
  const unit = (data.unit && readUnit(findings, ["unit"], data.unit, like)) || plural(like.name);
  const volume = (path: Path, text?: string): string | undefined =>
    findings
      .read(path, text, quantityField({ label: "", unit: unitNamed(unit), positive: true, max: 1e9 }))
      ?.toFixed();
  const conversions = Object.entries(data.conversions ?? {}).flatMap(([name, text]): Sheet["conversions"] => {
    const path = ["conversions", name];
    const [other, size] = [readUnit(findings, path, name, like), volume(path, text)];
    if (!other || !size) return [];
    const exact = convert(ONE, unitNamed(other), unitNamed(unit));
    if (exact.minus(size).abs().gt(exact.times(0.02)))
      findings.fault(
        path,
        `One of these is about ${formatQuantity(exact, unitNamed(unit).name)}. Give the utility's own figure for that.`,
      );
    return [[other, size]];
  });
  const billing = Object.hasOwn(OTHER_BILLING, simplifyName(data.billing ?? ""))
    ? OTHER_BILLING[simplifyName(data.billing ?? "")]
    : data.billing;
  return {
    currency: known ? code : "USD",
    unit,
    pricesPer: volume(["pricesPer"], data.pricesPer) ?? "1",
    conversions,
    months:
      BILLING[
        findings.pick(["billing"], billing, Object.keys(BILLING) as (keyof typeof BILLING)[]) ?? "monthly"
      ],
    prorate: readProration(findings, data),
    countBothDates: findings.yes(["countBothDates"], data.countBothDates),
    atChange: findings.pick(["atChange"], data.atChange, AT_CHANGE) ?? "split",
    round: readRounding(findings, ["round"], data.round),
  };
}
