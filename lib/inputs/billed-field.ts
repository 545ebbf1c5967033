import { Decimal, toCents } from "../values/decimal.ts";
import type { Currency } from "../values/format.ts";
import { t } from "../values/words.ts";
import type { Field } from "./field.ts";
import { moneyField } from "./number-fields.ts";

/** An amount that was really billed, to the cent. Accounts write a credit with a minus or in brackets. */
export function billedField(currency: Currency): Field<Decimal> {
  const money = moneyField({ label: t`Amount on your bill`, min: -1e12, max: 1e12, currency });
  return {
    ...money,
    required: true,
    read(text, conventions) {
      const read = money.read(text.replace(/^\((.*)\)$/, "-$1"), conventions);
      return "error" in read ? read : { value: toCents(read.value, currency) };
    },
  };
}
