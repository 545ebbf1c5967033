import { asCredit, once, perUnit, totalOf } from "../../../billing/charge.ts";
import { defineEstimator, type Calculation } from "../../../estimator/estimator.ts";
import { percentOf } from "../../../values/decimal.ts";
import { formatList, formatMoney, formatNumber, formatQuantity } from "../../../values/format.ts";
import { t } from "../../../values/words.ts";
import { amendmentAssumptions, TARIFF } from "../bylaw.ts";
import { WATER_PRICE } from "../silver-star/rates.ts";
import { EXCLUSIONS, fields } from "./inputs.ts";
import { RATES } from "./rates.ts";

const period = t`one leak adjustment`;

function noCredit(reason: string): Calculation {
  return {
    period,
    summary: `${t`There is no credit.`} ${reason}`,
    charges: [],
    assumptions: [t`These are the conditions of ${RATES.document}, section J.16.`],
  };
}

export default defineEstimator({
  id: "rdno-leak",
  name: t`I had a leak`,
  description: t`See whether a repaired leak at Silver Star earns a credit. The district's other small utilities have no charge by volume to credit.`,
  tariff: TARIFF,
  fields,
  sections: [{ id: "eligibility", title: t`Do I qualify? Tick any that are true`, open: true }],
  example: () => ({ use: "310", usualUse: "120" }),
  tables: [RATES, WATER_PRICE],
  request: true,
  calculate(values, book) {
    const rate = book.open(RATES, values.year);
    const reasons = (Object.keys(EXCLUSIONS) as (keyof typeof EXCLUSIONS)[])
      .filter((name) => values[name])
      .map((name) => EXCLUSIONS[name]);
    if (reasons.length > 0) return noCredit(reasons.join(" "));

    const loss = values.use.minus(values.usualUse);
    const least = rate("leastLoss").value;
    if (loss.lte(0))
      return noCredit(
        t`You used no more than usual, so no loss shows. Check that the two figures are the right way round.`,
      );
    if (loss.lte(least))
      return noCredit(
        t`You lost ${formatQuantity(loss, "m³")}, and the loss must be more than ${formatQuantity(least, "m³")}.`,
      );

    const share = rate("creditShare");
    const water = perUnit(
      t`Credit for lost water`,
      percentOf(share.value, loss),
      "m³",
      book.open(WATER_PRICE, values.year)("water"),
    );
    const fee = once(t`Application fee`, "application", rate("applicationFee"));
    const charges = [asCredit({ ...water, source: formatList([water.source, "section J.16"]) }), fee];
    if (totalOf(charges).gte(0)) {
      return noCredit(
        t`The ${formatMoney(fee.amount)} application fee would use up the ${formatMoney(water.amount)} credited for the water.`,
      );
    }
    return {
      period,
      summary: t`You lost ${formatQuantity(loss, "m³")}. ${formatNumber(share.value)}% of it may be credited, which after the fee takes ${formatMoney(totalOf(charges).negated())} off your account.`,
      charges,
      notices: [t`The credit is at the Manager's discretion. It goes on your account, and is not paid out.`],
      advice: [t`Apply in writing, with the plumber's receipt or other proof of the repair.`],
      assumptions: [
        t`The loss is your use less your usual use, over one year at most. The least loss is tested before it is halved.`,
        ...amendmentAssumptions(values.year),
      ],
    };
  },
});
