import { Decimal } from "../values/decimal.ts";
import { formatList, quote } from "../values/format.ts";
import { t } from "../values/words.ts";
import { type Conventions, type DecimalMark, MAX_VALUE_LENGTH, type Parsed } from "./field.ts";

export interface TypedNumber {
  number: Decimal;
  dollars: boolean;
  /** What followed the number, such as a unit. */
  rest: string;
}

const PLAIN = /^\d{1,15}(\.\d{1,2}|\.\d{4,15})?$/;
const SHAPE =
  /^([-−+]?)\s*((?:US|CA|C)?\$)?\s*([-−]?)((?:\d|[.,]\d)(?:[\d.,]|[\s'’](?=\d))*)(e[-+]?\d+)?\s*(.*)$/is;
/** One mark before exactly three digits, which is either a decimal mark or a thousands separator. */
const EITHER_WAY = /^[1-9]\d{0,2}[.,]\d{3}$/;
const MAX_PLACES = 30;

/** The character that is the decimal mark, where the digits themselves leave no doubt. */
function evidentMark(digits: string): "." | "," | undefined {
  const marks = digits.replace(/[^.,]/g, "");
  const last = marks.at(-1) as "." | "," | undefined;
  if (!last || EITHER_WAY.test(digits)) return undefined;
  const repeated = marks.indexOf(last) < marks.length - 1;
  if (repeated) return last === "." ? "," : ".";
  return last;
}

/** What a cell shows of its file's decimal mark. */
export function decimalMarkIn(text: string): DecimalMark | undefined {
  const digits = text.length <= MAX_VALUE_LENGTH ? SHAPE.exec(text.trim()) : null;
  if (!digits?.[4] || /^[-/:]/.test(digits[6] ?? "")) return undefined;
  const mark = evidentMark(digits[4]);
  if (!mark || withoutGrouping(digits[4], mark) === undefined) return undefined;
  return mark === "," ? "comma" : "point";
}

function withoutGrouping(digits: string, mark: "." | ","): string | undefined {
  const [whole = "", fraction = "", ...more] = digits.split(mark);
  const valid =
    more.length === 0 &&
    /^\d*$/.test(fraction) &&
    /^(\d*|[1-9]\d{0,2}(\D\d{3})+|[1-9]\d*,\d{3})$/.test(whole);
  return valid ? `${whole.replace(/\D/g, "") || "0"}.${fraction || "0"}` : undefined;
}

function markFor(digits: string, decimal: Conventions["decimal"]): "." | "," | undefined {
  // Typed text follows one rule: a comma before exactly three digits groups thousands, unless it follows a lone 0.
  if (!decimal && /^[1-9]\d*,\d{3}$/.test(digits)) return ".";
  if (decimal === "unknown" && EITHER_WAY.test(digits)) return undefined;
  return evidentMark(digits) ?? (decimal === "comma" ? "," : ".");
}

/** Reads a number as people type it: grouped, with a decimal comma, a `$` before or a unit after. */
export function parseNumber(text: string, { decimal }: Conventions = {}): Parsed<TypedNumber> {
  if (PLAIN.test(text)) return { value: { number: new Decimal(text), dollars: false, rest: "" } };
  const match = text.length <= MAX_VALUE_LENGTH ? SHAPE.exec(text) : null;
  if (!match) return { error: t`${quote(text)} is not a number. Enter digits, such as 12 or 1,250.5.` };
  const [, sign = "", dollar, innerSign = "", digits = "", exponent = "", rest = ""] = match;

  const mark = markFor(digits, decimal);
  if (!mark) {
    const meanings = formatList([digits.replace(/\D/, ""), digits.replace(/\D/, ".")], "or");
    return {
      error: t`${quote(text)} could be ${meanings}. Say whether the file's decimal mark is a point or a comma.`,
    };
  }
  const plain = withoutGrouping(digits, mark);
  if (plain === undefined || (sign && innerSign)) {
    return { error: t`The separators in ${quote(text)} are unclear. Write it like 1250.5 or 1,250.5.` };
  }
  // An exponent is held to a size that no field accepts, before it can overflow.
  const power = Math.max(-999, Math.min(999, Number(exponent.slice(1))));
  const size = new Decimal(`${plain}e${power}`);
  if (size.decimalPlaces() > MAX_PLACES)
    return { error: t`This has too many decimal places. The limit is ${MAX_PLACES}.` };
  const negative = /[-−]/.test(sign + innerSign) && !size.isZero();
  return { value: { number: negative ? size.negated() : size, dollars: Boolean(dollar), rest } };
}

/** Splits `10 acres` into `10` and `acres`. */
export function splitUnit(text: string): { figure: string; unit: string } {
  const trimmed = text.trim();
  const unit = (trimmed.length <= MAX_VALUE_LENGTH && SHAPE.exec(trimmed)?.[6]) || "";
  return { figure: trimmed.slice(0, trimmed.length - unit.length).trim(), unit };
}

/** Puts a column's or a menu's unit after a number that has none of its own. */
export function withUnit(text: string, unit: string): string {
  return unit && /\d/.test(text) && !splitUnit(text).unit ? `${text} ${unit}` : text;
}
