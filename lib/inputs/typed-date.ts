import { type Day, daysAfter, daysIn, formatDay, type Month, MONTH_NAMES, toDay, toMonth } from "../values/calendar.ts";
import { quote } from "../values/format.ts";
import { type Conventions, type DateOrder, MAX_VALUE_LENGTH, type Parsed } from "./field.ts";

const FIRST_YEAR = 1900;
const LAST_YEAR = 2999;
/** Days since the end of 1899, for the years 1982 to 2091. */
const SERIAL = /^[3-6]\d{4}$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/;
/** A time of day is dropped, with any zone: the day stays as it was written. */
const TIME = /(t|,?\s)\s*\d{1,2}:\d{2}(:\d{2}(\.\d+)?)?\s*([ap]\.?m\.?)?\s*(z|utc|gmt|[-+]\d{2}:?\d{2})?$/;

function words(text: string): string[] {
  if (text.length > MAX_VALUE_LENGTH) return [];
  return text
    .trim()
    .toLowerCase()
    .replace(WEEKDAY, "")
    .replace(TIME, "")
    .replace(/^(\d{4})(\d{2})(\d{2})$/, "$1-$2-$3")
    .replace(/(\d)(st|nd|rd|th)\b( of\b)?/, "$1")
    .replace(/(\d)([a-z])|([a-z])(\d)/g, "$1$3 $2$4")
    .split(/[\s,./‐–-]+/)
    .filter(Boolean);
}

function namedMonth(word: string): number {
  return word.length < 3 ? 0 : MONTH_NAMES.findIndex((name) => name.toLowerCase().startsWith(word)) + 1;
}

function monthIn(word: string): number {
  return /^\d{1,2}$/.test(word) ? Number(word) : namedMonth(word);
}

function validMonth(year: string, month: number): Month | undefined {
  if (!/^(\d{2}|\d{4})$/.test(year)) return undefined;
  const full = Number(year) + (year.length === 2 ? 2000 : 0);
  return full >= FIRST_YEAR && full <= LAST_YEAR && month >= 1 && month <= 12
    ? toMonth(full, month)
    : undefined;
}

function validDay(year: string, month: string, day: string): Day | undefined {
  const within = validMonth(year, monthIn(month));
  const number = /^\d{1,2}$/.test(day) ? Number(day) : 0;
  if (!within || number < 1 || (number > 28 && number > daysIn(within))) return undefined;
  return toDay(Number(within.slice(0, 4)), monthIn(month), number);
}

/** The day that the text means under each order. `fixed` is set when its spelling allows one order only. */
function meanings(text: string): { fixed?: Day; dmy?: Day; mdy?: Day } {
  const [first = "", second = "", third = "", ...more] = words(text);
  if (more.length > 0) return {};
  if (first.length === 4 && !namedMonth(first)) return { fixed: validDay(first, second, third) };
  const dmy = validDay(third, second, first);
  const mdy = validDay(third, first, second);
  return namedMonth(first) || namedMonth(second) || dmy === mdy ? { fixed: dmy ?? mdy } : { dmy, mdy };
}

export function looksLikeDate(text: string): boolean {
  const { fixed, dmy, mdy } = meanings(text);
  return Boolean(fixed ?? dmy ?? mdy);
}

/** What a cell shows of its file's date order. */
export function dateOrderIn(text: string): DateOrder | undefined {
  const { dmy, mdy } = meanings(text);
  if (Boolean(dmy) === Boolean(mdy)) return undefined;
  return dmy ? "dmy" : "mdy";
}

export function parseDay(text: string, { dateOrder, spreadsheet }: Conventions = {}): Parsed<Day> {
  if (spreadsheet && SERIAL.test(text)) return { value: daysAfter("1899-12-30", Number(text)) };
  const found = meanings(text);
  const { fixed, dmy, mdy } = found;
  if (fixed) return { value: fixed };
  if (dmy && mdy && !dateOrder) {
    return {
      error: `${quote(text)} could be ${formatDay(dmy)} or ${formatDay(mdy)}: the day and month could be either way round. Write ${dmy} or ${mdy}.`,
    };
  }
  const value = dateOrder ? found[dateOrder] : (dmy ?? mdy);
  if (value) return { value };
  if (dmy ?? mdy)
    return {
      error: `${quote(text)} is not a date with the ${dateOrder === "dmy" ? "day" : "month"} first. Write it like 2024-05-17.`,
    };
  return {
    error: `${quote(text)} is not a date on the calendar from ${FIRST_YEAR} to ${LAST_YEAR}. Write it like 2024-05-17 or 17 May 2024.`,
  };
}

/** Also takes a whole date, since a spreadsheet turns `2026-06` into one. */
export function parseMonth(text: string, conventions: Conventions = {}): Parsed<Month> {
  const parts = words(text);
  if (parts.length === 3 || (conventions.spreadsheet && SERIAL.test(text))) {
    const day = parseDay(text, conventions);
    return "error" in day ? day : { value: day.value.slice(0, 7) };
  }
  const [first = "", second = ""] = parts;
  const [year, month] = /^\d{4}$/.test(first) ? [first, second] : [second, first];
  const clear = parts.length === 2 && (year.length === 4 || namedMonth(month) > 0);
  const value = clear ? validMonth(year, monthIn(month)) : undefined;
  if (value) return { value };
  const named = parts.some((part) => /\d/.test(part)) ? undefined : parts.map(namedMonth).find(Boolean);
  return {
    error: named
      ? `${quote(text)} needs its year. Write it like ${MONTH_NAMES[named - 1]} 2027.`
      : `${quote(text)} is not a month. Write it like June 2026 or 2026-06.`,
  };
}
