import { simplifyName } from "../../inputs/choice-fields.ts";
import { ONE } from "../../values/decimal.ts";
import { formatQuantity, nameOfUnit, quote } from "../../values/format.ts";
import { t } from "../../values/words.ts";
import { lengthName, nounOf } from "../pricing/scale.ts";
import { questionNamed, type Scale } from "../sheet.ts";
import { numberNamed, type SheetContext } from "./context.ts";
import type { Cursor } from "./cursor.ts";
import { aboveZero } from "./read-terms.ts";
import { allOf, type ChargeData } from "./schema.ts";

const MONTHS = new Map(Object.entries({ month: 1, quarter: 3, halfyear: 6, year: 12 }));

function hasLength({ days, months, bill }: Scale): boolean {
  return Boolean(days || months || bill);
}

/** Adds a term such as `day`, `30 days`, `year`, `homes` or `500 surface` to a scale, and returns its wording. */
function addTerm(context: SheetContext, here: Cursor, text: string, scale: Scale): string {
  const [, number, word = ""] = /^(?:([\d.,]+) +)?(.*)$/s.exec(text) ?? [];
  const size = here.read(number, aboveZero) ?? ONE;
  const question = questionNamed(context, numberNamed(context, word, ["count", "number", "area"]));
  if (question) {
    scale.answers.push({ name: question.name, size: size.toFixed() });
    return size.eq(1) ? nameOfUnit(nounOf(question), 1) : formatQuantity(size, nounOf(question));
  }
  const time = simplifyName(word).replace(/s$/, "");
  const months = MONTHS.get(time);
  if (hasLength(scale)) here.problem("Give one length of time at most, with any questions beside it.");
  else if (time === "day") scale.days = size.toFixed();
  else if (time === "bill" && !number) scale.bill = true;
  else if (months && size.isInteger()) scale.months = size.toNumber() * months;
  else
    here.problem(
      `${quote(text)} is not known. Use bill, day, month, quarter or year, a length such as 30 days, or the name of a question that asks for a count or an area.`,
    );
  if (months && size.eq(1)) return lengthName(months);
  return number ? formatQuantity(size, `${time}|${time}s`) : nameOfUnit(time, 1);
}

/** Reads a charge's `per` or `limitsPer`. */
export function readScale(
  context: SheetContext,
  here: Cursor,
  data: ChargeData["per"],
): { scale: Scale; words: string } {
  const { prorate, months } = context;
  const scale: Scale = { answers: [] };
  const words = allOf(data).map((text) => addTerm(context, here, text, scale));
  if (!hasLength(scale)) words.push(prorate ? formatQuantity(prorate.days, "day|days") : lengthName(months));
  return { scale, words: words.map((word) => t`per ${word}`).join(" ") };
}
