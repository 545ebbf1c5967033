import { atLeast, type Charge, ifAny, once } from "../../../billing/charge.ts";
import type { LookupOf } from "../../../billing/rates.ts";
import { yesNoField } from "../../../inputs/choice-fields.ts";
import type { FieldText, Values } from "../../../inputs/field.ts";
import { countField } from "../../../inputs/number-fields.ts";
import { type Decimal, sum } from "../../../values/decimal.ts";
import { t } from "../../../values/words.ts";
import type { RATES } from "./rates.ts";

/** How many businesses have their own seats and pillows asked. Any more pay the minimum. */
const MAX_DESCRIBED = 10;

const forBusiness: Partial<FieldText> = {
  onlyIf: ({ commercial }) => commercial === true,
  otherwise: t`This counts only for a business. Say that there is a business on the property, or clear it.`,
};

/** `seats2` and `pillows2` are the second business's, and so on. */
const laterFields = Object.fromEntries(
  Array.from({ length: MAX_DESCRIBED - 1 }, (_, at) => at + 2).flatMap((number) => {
    const applies: Partial<FieldText> = {
      onlyIf: ({ businesses }) => Number(businesses) >= number,
      otherwise: t`Say that there are ${number} or more businesses, or clear this.`,
    };
    return [
      [`seats${number}`, countField({ label: t`Business ${number}: seats`, ...applies })],
      [`pillows${number}`, countField({ label: t`Business ${number}: overnight guests`, ...applies })],
    ];
  }),
);

export const businessFields = {
  commercial: yesNoField({ label: t`There is a business on the property` }),
  businesses: countField({
    label: t`Number of businesses`,
    hint: t`Each pays its own base fee. List first those with seats or beds.`,
    min: 1,
    max: 1000,
    fallback: 1,
    ...forBusiness,
  }),
  seats: countField({ label: t`Seats for food or drink`, hint: t`In the first business.`, ...forBusiness }),
  pillows: countField({ label: t`Overnight guests it can sleep (pillows)`, ...forBusiness }),
  ...laterFields,
};

function baseFee(label: string, seats: Decimal, pillows: Decimal, rate: LookupOf<typeof RATES>): Charge {
  const [first, ...more] = [
    ...ifAny(label, seats, "seat|seats", () => rate("seat")),
    ...ifAny(label, pillows, "pillow|pillows", () => rate("pillow")),
  ];
  if (!first) return once(label, "business", rate("businessMinimum"));
  const parts = [first, ...more];
  const added = {
    label,
    source: first.source,
    amount: sum(parts.map(({ amount }) => amount)),
    working: parts.map(({ working }) => working).join(" + "),
  };
  return atLeast(rate("businessMinimum"), more.length > 0 ? added : first);
}

/** Each Commercial Unit pays its own base fee (sections I.5 and I.7). */
export function businessFees(values: Values<typeof businessFields>, rate: LookupOf<typeof RATES>): Charge[] {
  if (!values.commercial) return [];
  const count = values.businesses.toNumber();
  if (count === 1) return [baseFee(t`Base fee for the business`, values.seats, values.pillows, rate)];
  // The first business's inputs have no number.
  const answer = (name: "seats" | "pillows", number: number): Decimal =>
    (values as Record<string, unknown>)[`${name}${number > 1 ? number : ""}`] as Decimal;
  const described = Array.from({ length: Math.min(count, MAX_DESCRIBED) }, (_, at) =>
    baseFee(t`Base fee for business ${at + 1}`, answer("seats", at + 1), answer("pillows", at + 1), rate),
  );
  return [
    ...described,
    ...ifAny(
      t`Minimum base fee for further businesses`,
      values.businesses.minus(described.length),
      "business|businesses",
      () => rate("businessMinimum"),
    ),
  ];
}
