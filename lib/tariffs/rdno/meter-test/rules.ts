import { asCredit, type Charge, once, perUnit } from "../../../billing/charge.ts";
import { cite, type LookupOf, type RateBook } from "../../../billing/rates.ts";
import type { Omission } from "../../../estimator/estimate.ts";
import type { Draft } from "../../../estimator/estimator.ts";
import type { Values } from "../../../inputs/field.ts";
import { type Decimal, percentOf, ZERO } from "../../../values/decimal.ts";
import { formatNumber, formatQuantity } from "../../../values/format.ts";
import { actualCost } from "../actual-cost.ts";
import { meterSource } from "../service-areas.ts";
import { WATER_PRICE } from "../silver-star/rates.ts";
import type { fields } from "./inputs.ts";
import { RATES } from "./rates.ts";

type Answers = Values<typeof fields>;

interface Outcome {
  summary: string;
  /** Water billed that was not used; negative where it was used and not billed. */
  overbilled: Decimal;
  refunded: boolean;
}

/** Section K.2. */
function outcomeOf(
  { finding, recordedUse, actualUse, errorPercent }: Answers,
  rate: LookupOf<typeof RATES>,
): Outcome {
  if (finding === "accurate")
    return {
      summary: "Nothing was wrong, so you pay the fee and your bill stands.",
      overbilled: ZERO,
      refunded: false,
    };
  if (finding === "misread") {
    const overbilled = recordedUse.minus(actualUse);
    const tolerance = rate("tolerance").value;
    const out = `The reading was out by ${formatQuantity(overbilled.abs(), "m³")}`;
    return overbilled.abs().gt(percentOf(tolerance, recordedUse))
      ? {
          summary: `${out}, more than ${formatNumber(tolerance)}%, so the reading is corrected and the fee comes back.`,
          overbilled,
          refunded: true,
        }
      : {
          summary: `${out}, no more than ${formatNumber(tolerance)}%, so your bill stands and the fee is not refunded.`,
          overbilled: ZERO,
          refunded: false,
        };
  }
  const error = percentOf(errorPercent, recordedUse);
  return finding === "over"
    ? {
        summary:
          "The meter counted too much, so any overcharge and the fee come back, and the district mends the meter.",
        overbilled: error,
        refunded: true,
      }
    : {
        summary:
          "The meter counted too little, so any missed water is charged, the fee is not refunded, and the district mends the meter.",
        overbilled: error.negated(),
        refunded: false,
      };
}

export function calculate(values: Answers, book: RateBook): Draft {
  const { year, serviceArea, months } = values;
  const rate = book.open(RATES, year);
  const { summary, overbilled, refunded } = outcomeOf(values, rate);
  const charges: Charge[] = [];
  const notIncluded: Omission[] = [];
  const notices: string[] = [];
  const assumptions: string[] = [];

  const { charge: fee, omission } =
    values.request === "test"
      ? {
          charge: once("Meter test", "test", {
            ...rate("meterTest"),
            source: meterSource("meterTest", serviceArea),
          }),
          omission: undefined,
        }
      : actualCost(
          {
            label: "Operator visit",
            direct: values.operatorCost,
            minimum: rate("operatorMinimum"),
            source: rate("operatorMinimum").source,
          },
          rate("overhead"),
        );
  if (fee) charges.push(fee);
  if (fee && refunded)
    charges.push(asCredit({ ...fee, label: "Fee refunded", source: cite(RATES, "section K.2") }));
  if (omission && !refunded) notIncluded.push(omission);
  if (values.finding === "misread")
    assumptions.push("The difference is measured against the volume that was billed.");

  const source = cite(RATES, "section K.3");
  if (!overbilled.isZero() && serviceArea === "silver-star") {
    const limit = rate("monthsBack").value;
    const capped = months?.gt(limit) ? months : undefined;
    const volume = capped ? overbilled.abs().times(limit).dividedBy(capped) : overbilled.abs();
    const price = {
      value: book.open(WATER_PRICE, year)("water").value,
      source: `${source} and ${WATER_PRICE.rows.water.clause}`,
    };
    charges.push(
      overbilled.gt(0)
        ? asCredit(perUnit("Refund for water not used", volume, "m³", price))
        : perUnit("Charge for water not billed", volume, "m³", price),
    );
    assumptions.push(
      capped
        ? `Only the last ${formatNumber(limit)} of the ${formatNumber(capped)} months are corrected, taking use as even across them.`
        : `All this water falls within the ${formatNumber(limit)} months before you applied.`,
    );
  } else if (!overbilled.isZero() && serviceArea === "gunter-ellison") {
    notIncluded.push({
      label: "Correction to your water charges",
      reason: "The City of Enderby bills the water, at its own prices.",
      source,
    });
  } else if (!overbilled.isZero()) {
    notices.push(
      "This service area pays flat fees, so a corrected reading does not change what you owe for water.",
    );
  }
  return { period: "the meter check", summary, charges, notIncluded, notices, assumptions };
}
