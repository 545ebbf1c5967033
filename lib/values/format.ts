import { Decimal, toCents } from "./decimal.ts";

/** A decimal, or its plain spelling as an `Estimate` carries it. */
type Figure = Decimal | string;

function grouped(digits: string): string {
  const point = digits.indexOf(".");
  const start = digits.startsWith("-") ? 1 : 0;
  let text = digits;
  for (let at = (point < 0 ? digits.length : point) - 3; at > start; at -= 3) {
    text = `${text.slice(0, at)},${text.slice(at)}`;
  }
  return text;
}

function withCents(digits: string): string {
  const point = digits.indexOf(".");
  if (point < 0) return `${digits}.00`;
  return digits.length - point === 2 ? `${digits}0` : digits;
}

function dollars(digits: string): string {
  return digits.startsWith("-") ? `-$${grouped(digits.slice(1))}` : `$${grouped(digits)}`;
}

function decimalOf(figure: Figure): Decimal {
  return typeof figure === "string" ? new Decimal(figure) : figure;
}

/** `1234.5`: no grouping and no exponent. */
export function plainNumber(value: Decimal, places = 8): string {
  return (value.decimalPlaces() > places ? value.toDecimalPlaces(places) : value).toFixed();
}

/** `1234.50`. */
export function plainMoney(value: Decimal): string {
  return withCents(toCents(value).toFixed());
}

/** `$1,234.50`. */
export function formatMoney(amount: Figure): string {
  return dollars(plainMoney(decimalOf(amount)));
}

/** `$12.00 more than now`. */
export function formatChange(difference: Decimal, than = "now"): string {
  if (difference.isZero()) return `the same as ${than}`;
  return `${formatMoney(difference.abs())} ${difference.isNegative() ? "less" : "more"} than ${than}`;
}

/** A unit price keeps its fractions of a cent: `$1.635`. */
export function formatPrice(price: Figure): string {
  return dollars(withCents(plainNumber(decimalOf(price), 6)));
}

/** A figure too small for so many places keeps its first digit, so that something never reads as nothing. */
export function formatNumber(value: Figure, places = 4): string {
  const number = decimalOf(value);
  return grouped(plainNumber(number, Math.max(places, Math.min(-number.e, 12))));
}

/** A unit with a plural is written `home|homes`. */
export function singular(unit: string): string {
  const bar = unit.indexOf("|");
  return bar < 0 ? unit : unit.slice(0, bar);
}

export function plural(unit: string): string {
  return unit.slice(unit.indexOf("|") + 1);
}

/** `1 home`, `6,000 m³`, or `$5,000.00` when the unit is `$`. */
export function formatQuantity(value: Figure, unit: string, places = 4): string {
  if (unit === "$") return formatMoney(value);
  const number = formatNumber(value, places);
  if (!unit) return number;
  return `${number} ${number === "1" ? singular(unit) : plural(unit)}`;
}

/** The price of one unit. With `$` as the unit, the rate is a fraction of a cost. */
export function formatUnitPrice(rate: Figure, unit: string): string {
  return unit === "$" ? `${formatNumber(decimalOf(rate).times(100))}%` : formatPrice(rate);
}

/** `a, b and c`. */
export function formatList(items: readonly (string | number)[], last: "and" | "or" = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}`;
}

/** Quotes someone's text in a message, cut short so that the message stays readable. */
export function quote(text: string): string {
  return `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
}
