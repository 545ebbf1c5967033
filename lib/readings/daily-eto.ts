import { readField } from "../inputs/field.ts";
import { quantityField } from "../inputs/number-fields.ts";
import { looksLikeDate } from "../inputs/typed-date.ts";
import { withUnit } from "../inputs/typed-number.ts";
import { requireTextSize } from "../tables/file-text.ts";
import { isUnitsRow, readTable, refuseRow, type Row, splitHeading } from "../tables/table.ts";
import { sum } from "../values/decimal.ts";
import { plainNumber, quote } from "../values/format.ts";
import { orRefused, refuse, type Refused } from "../values/refusal.ts";
import { INCH } from "../values/units.ts";

export const MAX_ETO_MEGABYTES = 1;
const MAX_DAYS = 92;

/** No day's ETo comes near an inch, so a larger figure is a slip or is in millimetres. */
const dailyField = quantityField({ label: "Daily ETo", unit: INCH, max: 1 });

interface Daily {
  row: number;
  text: string;
  date?: string;
}

function underHeading(rows: readonly Row[]): Daily[] | undefined {
  const isEto = (cell: string): boolean =>
    /^(daily |total |ref(erence)? )?(et[o0]?|evapotranspiration)$/i.test(
      splitHeading(cell).name.replace(/\s+/g, " "),
    );
  const at = rows.findLastIndex(({ cells }) => cells.some(isEto));
  const heading = rows[at]?.cells;
  if (!heading) return undefined;
  const column = heading.findIndex(isEto);
  const data = rows.slice(at + 1);
  const units =
    data[0] && heading.length > 1 && isUnitsRow(data[0])
      ? data.shift()?.cells[column]?.replace(/^\W+$/, "")
      : "";
  const unit = (splitHeading(heading[column] ?? "").unit || (units ?? "")).replace(
    /\s?(\/|per )d(ay)?$/i,
    "",
  );
  return data
    .filter(({ cells }) => !/^(tot|av(g|erage))/i.test(cells.find(Boolean) ?? ""))
    .map(({ number, cells }) => {
      const extra = cells.slice(heading.length).filter(Boolean);
      if (extra.length > 0 && heading.length > 1)
        refuseRow(number, "This row has more cells than the heading. Write the value with a decimal point.");
      const text = [cells[column] ?? "", ...extra].join(",");
      if (!text) refuseRow(number, "The ETo is missing. Fill it in, since every day counts.");
      return {
        row: number,
        text: withUnit(text, unit),
        date: cells.find(looksLikeDate),
      };
    });
}

function bareList(rows: readonly Row[], separator: string): Daily[] {
  return rows.flatMap(({ number, cells }) => {
    const words = cells
      .flatMap((cell) => (looksLikeDate(cell) ? [cell] : cell.split(/\s+(?=[\d.])/)))
      .filter(Boolean);
    const date = words.find(looksLikeDate);
    let values = words.filter((word) => word !== date);
    // `0,21` on a row of its own is one value with a decimal comma.
    if (separator === "," && values.length === 2 && values[0] === "0" && /^\d+$/.test(values[1] ?? ""))
      values = [values.join(",")];
    if (date && values.length !== 1)
      refuseRow(
        number,
        "It is unclear which cell is the ETo. Add a first row of headings, such as Date, ETo (in).",
      );
    return values.map((text) => ({ row: number, text, date }));
  });
}

/** Adds up daily ETo values, pasted as a list or saved as a table, in inches. */
export function readDailyEto(text: string): { ok: true; total: string; days: number } | Refused {
  return orRefused(() => {
    requireTextSize(text, MAX_ETO_MEGABYTES);
    const { rows, separator } = readTable(text);
    const days = underHeading(rows) ?? bareList(rows, separator);
    if (days.length === 0)
      refuse("file", "No values were found. Paste one ETo for each day, or a table with an ETo column.");
    if (days.length > MAX_DAYS)
      refuse(
        "file",
        `There are ${days.length} values, and the limit is ${MAX_DAYS}. Keep only the days of one bill.`,
      );
    const values = days.map(({ row, text: value, date }, at) => {
      const twin = days.slice(0, at).find((other) => date && other.date === date);
      if (twin)
        refuseRow(row, `${quote(date ?? "")} is also in row ${twin.row}. Keep one value for each day.`);
      const read = readField(dailyField, value);
      return "error" in read
        ? refuseRow(row, `${read.error} Daily values are in inches, unless the heading is “ETo (mm)”.`)
        : read.value;
    });
    return { ok: true, total: plainNumber(sum(values), 6), days: days.length };
  });
}
