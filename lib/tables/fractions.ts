import { Decimal } from "../values/decimal.ts";

/** The fractions of sizes and measures. Others, such as 5/17, are more likely dates. */
const FRACTION = /^(?:(\d{1,12})[ _|-]+)?([1-9]\d?)\/(2|3|4|8|16|32|64)(?![\d/])/;

/** `1.5 acres` from `1 1/2 acres`. Any other text comes back as it is. */
export function withoutFraction(text: string): string {
  const [written, whole = "0", above, below] = (text.includes("/") && FRACTION.exec(text)) || [];
  if (!written || Number(above) >= Number(below)) return text;
  const value = new Decimal(Number(above)).dividedBy(Number(below)).plus(whole);
  return value.toSignificantDigits(15).toFixed() + text.slice(written.length);
}
