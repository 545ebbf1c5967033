import { asCredit, type Charge, once, perUnit } from "../../../billing/charge.ts";
import { RateBook } from "../../../billing/rate-book.ts";
import { cite, citing, type LookupOf, type Unclear } from "../../../billing/rates.ts";
import type { Omission } from "../../../estimator/estimate.ts";
import type { Calculation } from "../../../estimator/estimator.ts";
import type { Fees } from "../../../estimator/fee-list.ts";
import type { Values } from "../../../inputs/field.ts";
import { type Decimal, percentOf, ZERO } from "../../../values/decimal.ts";
import { formatList, formatNumber, formatQuantity } from "../../../values/format.ts";
import { t } from "../../../values/words.ts";
import { actualCost } from "../actual-cost.ts";
import { meterSource } from "../service-areas.ts";
import { WATER_PRICE } from "../silver-star/rates.ts";
import type { fields } from "./inputs.ts";
import { RATES } from "./rates.ts";

type Answers = Values<typeof fields>;

export const TOLERANCE_BASE: Unclear = {
  default: t`A misreading is measured as a share of the volume billed.`,
  other: t`A misreading is measured as a share of the volume really used.`,
};

interface Outcome {
  /** What was found, and what becomes of the fee. */
  summary: string;
  /** Water billed that was not used; negative where it was used and not billed. */
  overbilled: Decimal;
  refunded: boolean;
}

/** Section K.2. */
function outcomeOf(values: Answers, book: RateBook, rate: LookupOf<typeof RATES>): Outcome {
  const { finding, recordedUse, actualUse, errorPercent } = values;
  if (finding === "accurate")
    return {
      summary: t`Nothing was wrong, so you pay the fee and your bill stands.`,
      overbilled: ZERO,
      refunded: false,
    };
  if (finding === "misread") {
    const overbilled = recordedUse.minus(actualUse);
    const tolerance = rate("tolerance").value;
    const [out, share] = [formatQuantity(overbilled.abs(), "m³"), formatNumber(tolerance)];
    return overbilled
      .abs()
      .gt(percentOf(tolerance, book.readsOther(TOLERANCE_BASE) ? actualUse : recordedUse))
      ? {
          summary: t`The reading was out by ${out}, more than ${share}%, so the fee comes back.`,
          overbilled,
          refunded: true,
        }
      : {
          summary: t`The reading was out by ${out}, no more than ${share}%, so your bill stands and the fee is not refunded.`,
          overbilled: ZERO,
          refunded: false,
        };
  }
  const error = percentOf(errorPercent, recordedUse);
  const out = formatQuantity(error, "m³");
  return finding === "over"
    ? {
        summary: t`The meter counted ${out} too much, so the fee comes back and the district mends the meter.`,
        overbilled: error,
        refunded: true,
      }
    : {
        summary: t`The meter counted ${out} too little. The district mends it, and the fee is not refunded.`,
        overbilled: error.negated(),
        refunded: false,
      };
}

function feeFor(values: Answers, rate: LookupOf<typeof RATES>): { charge?: Charge; omission?: Omission } {
  if (values.request === "test") {
    const source = meterSource("meterTest", values.serviceArea);
    return { charge: once(t`Meter test`, "test", citing(rate("meterTest"), source)) };
  }
  const minimum = rate("operatorMinimum");
  return actualCost(
    { label: t`Operator visit`, direct: values.operatorCost, minimum, source: minimum.source },
    rate("overhead"),
  );
}

/** Section K.3: what becomes of the water that was wrongly recorded. */
function correctionOf(
  overbilled: Decimal,
  { year, serviceArea, months }: Answers,
  book: RateBook,
): Fees & { summary?: string } {
  if (overbilled.isZero()) return {};
  const source = cite(RATES, "section K.3");
  if (serviceArea === "gunter-ellison") {
    const reason = t`The City of Enderby bills the water, at its own prices.`;
    return {
      summary: t`Any correction to your water charges is the City of Enderby's to price.`,
      notIncluded: [{ label: t`Correction to your water charges`, reason, source }],
    };
  }
  if (serviceArea !== "silver-star")
    return { summary: t`This service area pays flat fees, so what you owe for water does not change.` };

  const limit = book.open(RATES, year)("monthsBack").value;
  const capped = months?.gt(limit) ? months : undefined;
  const volume = capped ? overbilled.abs().times(limit).dividedBy(capped) : overbilled.abs();
  const price = citing(
    book.open(WATER_PRICE, year)("water"),
    formatList([source, WATER_PRICE.rows.water.clause]),
  );
  const [water, span] = [formatQuantity(volume, "m³"), formatQuantity(limit, "month|months")];
  const outcome = overbilled.gt(0) ? t`You are refunded for ${water}.` : t`You are charged for ${water}.`;
  return {
    summary: capped ? `${t`A correction goes back only ${span}.`} ${outcome}` : outcome,
    charges: [
      overbilled.gt(0)
        ? asCredit(perUnit(t`Refund for water not used`, volume, "m³", price))
        : perUnit(t`Charge for water not billed`, volume, "m³", price),
    ],
    assumptions: [
      capped
        ? t`Use is taken as even across the ${formatQuantity(capped, "month|months")}.`
        : t`All this water falls within the ${span} before you applied.`,
    ],
  };
}

export function calculate(values: Answers, book: RateBook): Calculation {
  const rate = book.open(RATES, values.year);
  const { summary, overbilled, refunded } = outcomeOf(values, book, rate);
  const { charge: fee, omission } = feeFor(values, rate);
  const correction = correctionOf(overbilled, values, book);
  const refund =
    fee && refunded && asCredit({ ...fee, label: t`Fee refunded`, source: cite(RATES, "section K.2") });
  return {
    period: t`the meter check`,
    summary: correction.summary ? `${summary} ${correction.summary}` : summary,
    charges: [...(fee ? [fee] : []), ...(refund ? [refund] : []), ...(correction.charges ?? [])],
    notIncluded: [...(omission && !refunded ? [omission] : []), ...(correction.notIncluded ?? [])],
    assumptions: correction.assumptions,
  };
}
