import { simplifyName } from "../inputs/choice-fields.ts";
import { t } from "../values/words.ts";

export const CLASS_INPUT = "cust_class";
export const USAGE_INPUT = "usage_ccf";
export const WATER_CHARGE = "commodity_charge";

/** Survey files ask for one figure under two names. The second stands in for the first. */
export const SAME_INPUTS: ReadonlyMap<string, string> = new Map([["irrigated_area", "irr_area"]]);

const LABELS = new Map([
  [CLASS_INPUT, t`Kind of customer`],
  [USAGE_INPUT, t`Water used`],
  ["hhsize", t`People in the household`],
  ["irr_area", t`Irrigated area`],
  ["et_amount", t`Evaporation in the period (ETo)`],
  ["days_in_period", t`Days in the billing period`],
  ["number_dwelling_units", t`Number of homes`],
  ["city_limits", t`Inside or outside the city`],
  ["usage_month", t`Month of use`],
  ["commodity_charge", t`Water`],
  ["gpcd", t`Gallons per person per day`],
  ["RESIDENTIAL_SINGLE", t`Single-family home`],
  ["RESIDENTIAL_MULTI", t`Multi-family building`],
]);

/** `meter_size` → `Meter size`. Acronyms among lower-case words keep their capitals. */
export function labelFor(name: string): string {
  const bare = name.replace(/_commodity$/, "");
  const known = LABELS.get(bare);
  if (known) return known;
  const words = (/[a-z]/.test(bare) ? bare : bare.toLowerCase()).replace(/[_|.]+/g, " ").trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** One spelling for a map's key: files write a meter size as `1|1/2"`, `1 1/2"` and `1_1/2"`, and people as `1.5`. */
export function simplifyKey(text: string): string {
  const size = text.replace(/(\d)½/, "$1 1/2").replace(/\s?(["”″]|-?inch(es)?|\bin\.?)$/i, "");
  const fraction = /^(?:(\d+)[\s|_-]+)?(\d+)\/(\d+)$/.exec(size);
  if (fraction) return String(Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3]));
  return /^\d+(\.\d+)?$/.test(size) ? String(Number(size)) : simplifyName(text);
}

/** A key for several names joins them with `|`, which the meter size `1|1/2"` also holds. */
export function splitKey(key: string, names: readonly string[]): string[] | undefined {
  if (names.length === 1) return [key];
  const parts = key.split("|").map((part) => part.trim());
  for (let at = 0; at < parts.length - 1 && parts.length > names.length; at++) {
    const joined = `${parts[at]}|${parts[at + 1]}`;
    if (/size|diameter/i.test(names[at] ?? "") && /^\d+\|\d+\/\d+/.test(joined)) parts.splice(at, 2, joined);
  }
  return parts.length === names.length ? parts : undefined;
}

/** The spellings under which a field's formula may mean a name, best first. The survey dialect leaves suffixes out. */
export function spellingsOf(name: string, within: string): string[] {
  if (within.includes("drought")) return [`${name}_drought`, name, `${name}_commodity`];
  if (within.startsWith("sewer_")) return [`sewer_${name}`, name, `${name}_commodity`];
  return within.endsWith("_commodity") ? [`${name}_commodity`, name] : [name, `${name}_commodity`];
}

/** The spellings of `tier_starts`, `tier_prices` or `budget` that name one charge, and so are its own. */
export function ownSpellings(name: string, charge: string): string[] {
  if (charge === WATER_CHARGE) return [name, `${name}_commodity`];
  const stem = charge.replace(/^variable_|_(sur)?(charge|fee)$/gi, "");
  const stems = [...new Set([stem, charge, ...(/^sewer(?=_)|drought/.exec(charge) ?? [])])];
  return stems.flatMap((each) =>
    each.includes("drought")
      ? [`${name}_${each}`, `${each}_${name}`]
      : [`${each}_${name}`, `${name}_${each}`],
  );
}

/** Whether a field holds a volume that the format rounds. `over_budget_rate` is money, and is not one. */
export function isBudget(name: string): boolean {
  const key = name.slice(name.indexOf(".") + 1);
  return key.includes("budget") && !/(^|_)(rate|price|(sur)?charge|fee|cost|penalty)s?(_|$)/i.test(key);
}
