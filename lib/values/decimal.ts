import { Decimal as DecimalJs } from "decimal.js";

/** A private copy, so that a host program's decimal.js settings cannot change a bill. */
export const Decimal = DecimalJs.clone({ defaults: true, precision: 40 });
export type Decimal = DecimalJs;

export const ZERO = new Decimal(0);
export const ONE = new Decimal(1);
const HUNDREDTH = new Decimal("0.01");
const TRUSTED_PLACES = 20;

/**
 * Drops the error that a repeating quotient leaves in its last digits, so that a third of 1.5 cents is an
 * exact half cent in whichever order it was worked out.
 */
export function settle(value: Decimal): Decimal {
  return value.decimalPlaces() > TRUSTED_PLACES ? value.toDecimalPlaces(TRUSTED_PLACES) : value;
}

/** An ISO 4217 code, such as `CAD`. Where a function may go without one, the money is dollars. */
export type Currency = string;

/** ISO 4217's minor units, where they are not hundredths. `Intl` has its own list, which differs between browsers. */
const PLACES = new Map([
  ..."BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF"
    .split(" ")
    .map((code) => [code, 0] as const),
  ..."BHD IQD JOD KWD LYD OMR TND".split(" ").map((code) => [code, 3] as const),
]);

export function placesOf(currency: Currency = "USD"): number {
  return PLACES.get(currency) ?? 2;
}

/** `0.01`, or whatever the currency's smallest amount is. */
export function centOf(currency?: Currency): Decimal {
  return new Decimal(`1e-${placesOf(currency)}`);
}

/** Rounds to the currency's smallest amount, half away from zero, so that a credit mirrors the same charge. */
export function toCents(value: Decimal, currency?: Currency): Decimal {
  const places = placesOf(currency);
  return value.decimalPlaces() > places
    ? settle(value).toDecimalPlaces(places, Decimal.ROUND_HALF_UP)
    : value;
}

export function sum(values: readonly Decimal[]): Decimal {
  return values.reduce((total, value) => total.plus(value), ZERO);
}

export function percentOf(percent: Decimal, whole: Decimal): Decimal {
  return whole.times(percent).times(HUNDREDTH);
}

/** For a figure that must be enough, such as the water to save. */
export function roundUp(value: Decimal, places: number): Decimal {
  return settle(value).toDecimalPlaces(places, Decimal.ROUND_UP);
}
