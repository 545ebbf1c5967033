import type { Estimator, Usage } from "../estimator/estimator.ts";
import { readInputs } from "../estimator/read-inputs.ts";
import { dateField } from "../inputs/date-fields.ts";
import { type Field, type Inputs, readSettings, textOf, type Texts } from "../inputs/field.ts";
import { quantityField } from "../inputs/number-fields.ts";
import { parseDay } from "../inputs/typed-date.ts";
import type { UsePoint } from "../readings/readings.ts";
import { type Day, daysAfter, formatDay, lastDayOf, monthsFrom, yearOf } from "../values/calendar.ts";
import { Decimal } from "../values/decimal.ts";
import { refuse } from "../values/refusal.ts";
import { t } from "../values/words.ts";

/** The options that say which days an outlook covers. */
export const OUTLOOK_OPTIONS = ["seasonEnd", "billStart", "billEnd", "usedBefore"];

function monthsAfter(day: Day, months: number): Day {
  const last = lastDayOf(monthsFrom(day, months + 1).at(-1) ?? "");
  return [last, last.slice(0, 8) + day.slice(8)].sort()[0] ?? last;
}

/** The days that an outlook covers unless it is told otherwise. */
function usualSpan(
  estimator: Estimator,
  { season }: Usage,
  inputs: Texts,
  readings: readonly UsePoint[],
  given?: Day,
): { start: Day; end: Day } {
  const [first = "", last = ""] = [readings[0]?.day, readings.at(-1)?.day];
  if (season) return { start: `${yearOf(last)}-01-01`, end: `${yearOf(last)}-${season.end}` };
  const { from, to, days } = readInputs(estimator, inputs).values;
  if (!given && typeof from === "string" && typeof to === "string" && from < last && last <= to)
    return { start: from, end: to };
  const after = (bills: number): Day =>
    days instanceof Decimal
      ? daysAfter(given ?? first, bills * days.toNumber())
      : monthsAfter(given ?? first, bills * Math.max(1, Math.round(12 / (estimator.billsPerYear ?? 12))));
  // Bills follow one another from the first reading.
  let bills = 0;
  while (!given && after(bills + 1) < last) bills++;
  return { start: after(bills), end: after(bills + 1) };
}

export function outlookFields(
  estimator: Estimator,
  usage: Usage,
  inputs: Texts,
  readings: readonly UsePoint[],
  options: Inputs,
): Record<string, Field<unknown>> {
  const { season, unit } = usage;
  const typed = parseDay(textOf(options, "billStart"));
  const { start, end } = usualSpan(
    estimator,
    usage,
    inputs,
    readings,
    "value" in typed ? typed.value : undefined,
  );
  return {
    ...(season
      ? {
          seasonEnd: dateField({
            label: t`Last day of the season`,
            hint: season.endNote,
            placeholder: formatDay(end),
          }),
        }
      : {
          billStart: dateField({
            label: t`This bill starts on`,
            hint: t`The day that the utility last read your meter.`,
            placeholder: formatDay(start),
          }),
          billEnd: dateField({ label: t`This bill ends on`, placeholder: formatDay(end) }),
        }),
    usedBefore: quantityField({
      label: t`Water used before the first reading`,
      hint: season
        ? t`Only if you began reading part-way through the season.`
        : t`Only if you began reading part-way through the bill.`,
      unit,
      max: 1_000_000_000,
    }),
  };
}

export function horizonOf(
  estimator: Estimator,
  usage: Usage,
  inputs: Texts,
  readings: readonly UsePoint[],
  options: Inputs,
): { start: Day; end: Day; usedBefore: Decimal } {
  const { seasonEnd, billStart, billEnd, usedBefore } = readSettings(
    outlookFields(estimator, usage, inputs, readings, options),
    options,
  ) as Partial<Record<"seasonEnd" | "billStart" | "billEnd", Day>> & { usedBefore: Decimal };
  const usual = usualSpan(estimator, usage, inputs, readings, billStart);
  const last = readings.at(-1)?.day ?? "";
  const end = seasonEnd ?? billEnd ?? usual.end;
  if (seasonEnd && (yearOf(end) !== yearOf(last) || end < last))
    refuse(
      "seasonEnd",
      t`Enter a date from your last reading, ${formatDay(last)}, to the end of ${yearOf(last)}.`,
    );
  if (billStart && billStart >= last)
    refuse("billStart", t`Enter a date before your last reading, ${formatDay(last)}.`);
  if (!usage.season && end < last)
    refuse(
      billEnd ? "billEnd" : "billStart",
      t`That bill ended before your last reading, ${formatDay(last)}. Enter the dates of the one that you are in now.`,
    );
  return { start: usual.start, end, usedBefore };
}
