import { yesNoField } from "../inputs/choice-fields.ts";
import { type Inputs, optional, readSettings, required } from "../inputs/field.ts";
import { countField, plainField } from "../inputs/number-fields.ts";
import { Decimal } from "../values/decimal.ts";
import { formatNumber } from "../values/format.ts";
import { orRefused, refuse, type Refused } from "../values/refusal.ts";
import { t } from "../values/words.ts";

export const MAX_READING = 1_000_000_000_000;

export const meterFields = {
  multiplier: plainField({
    label: t`Multiplier`,
    hint: t`Only if the meter's face says something like “× 10”.`,
    positive: true,
    max: 1_000_000,
    fallback: 1,
  }),
  dials: optional(
    countField({
      label: t`It rolled over: digits on the meter`,
      hint: t`Count those before the decimal point.`,
      min: 1,
      max: 12,
    }),
  ),
};

/** The water that passed while the meter went through all nines and began again. */
export function acrossRollover(earlier: Decimal, later: Decimal, dials: Decimal): Decimal {
  const wrap = new Decimal(10).pow(dials);
  if (earlier.gte(wrap))
    refuse(
      "dials",
      t`A meter with ${formatNumber(dials)} digits cannot show ${formatNumber(earlier)}. Count the digits again.`,
    );
  return wrap.minus(earlier).plus(later);
}

export const twoReadingsFields = {
  earlier: required(plainField({ label: t`Earlier reading`, max: MAX_READING })),
  later: required(plainField({ label: t`Later reading`, max: MAX_READING })),
  ...meterFields,
  replaced: yesNoField({ label: t`The meter was replaced, and the new one started at 0` }),
  finalReading: optional(plainField({ label: t`The old meter's last reading`, max: MAX_READING })),
};

/** The water between two readings, in the meter's unit. */
export function waterBetween(inputs: Inputs): { ok: true; used: string } | Refused {
  return orRefused(() => {
    const { earlier, later, multiplier, dials, replaced, finalReading } = readSettings(
      twoReadingsFields,
      inputs,
    );
    let passed = later.minus(earlier);
    if (replaced) {
      if (!finalReading?.gte(earlier))
        refuse(
          "finalReading",
          t`Enter what the old meter showed when it came out: ${formatNumber(earlier)} or more.`,
        );
      passed = finalReading.minus(earlier).plus(later);
    } else if (later.lt(earlier)) {
      if (!dials)
        refuse(
          "later",
          t`This is lower than the earlier reading. Correct a typo, or say below that the meter rolled over or was replaced.`,
        );
      passed = acrossRollover(earlier, later, dials);
    }
    return { ok: true, used: passed.times(multiplier).toFixed() };
  });
}
