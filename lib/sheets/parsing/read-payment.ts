import { countField } from "../../inputs/number-fields.ts";
import { Decimal, sum } from "../../values/decimal.ts";
import type { PaymentTerms, SheetQuestion } from "../sheet.ts";
import type { Cursor } from "./cursor.ts";
import { nameAmong } from "./names.ts";
import { dayOfYear } from "./read-dates.ts";
import type { UtilityData } from "./schema.ts";

const MAX_INSTALMENTS = 12;

function readInstalments(here: Cursor, text: string): PaymentTerms["instalments"] {
  const parts = text.split(/[,;]| and /).map((part) => {
    const [, percent, date = ""] = /^\s*(?:(\d+(?:\.\d+)?) ?% +(?:(?:by|on) )?)?(.*?)\s*$/s.exec(part) ?? [];
    return { percent, day: /\d/.test(date) ? dayOfYear(date, false) : undefined };
  });
  if (parts.length > MAX_INSTALMENTS || parts.some(({ day }) => !day))
    return here.problem(`Give up to ${MAX_INSTALMENTS} days of the year, such as 1 March, 1 July.`);
  const shares = parts.flatMap(({ percent }) => (percent ? [new Decimal(percent)] : []));
  if (shares.length > 0 && (shares.length < parts.length || !sum(shares).eq(100)))
    return here.problem(
      "Give every date a percentage, so that they add up to 100, or give none for equal parts.",
    );
  return parts.map(({ percent, day = "" }) => ({ percent, day }));
}

export function readPayment(
  top: Cursor,
  { dueDays, instalments }: UtilityData,
  questions: readonly SheetQuestion[],
): PaymentTerms {
  if (dueDays && instalments)
    top
      .at("dueDays")
      .problem("The instalments have dates of their own. Give those or the days to pay, and not both.");
  const taken =
    dueDays &&
    nameAmong(
      questions.map(({ name }) => name),
      "billDate",
    );
  if (taken) top.at("questions", taken).problem("A sheet with days to pay needs this name. Choose another.");
  return {
    dueDays: top
      .at("dueDays")
      .read(dueDays, countField({ label: "", noun: "day|days", min: 1, max: 366 }))
      ?.toNumber(),
    instalments: instalments ? readInstalments(top.at("instalments"), instalments) : undefined,
  };
}
