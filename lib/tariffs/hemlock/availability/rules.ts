import { asCredit, type Charge, perUnit, totalOf } from "../../../billing/charge.ts";
import { prorate } from "../../../billing/proration.ts";
import { cite, type RateBook } from "../../../billing/rates.ts";
import type { Draft } from "../../../estimator/estimator.ts";
import {
  type Day,
  daysIn,
  formatDay,
  formatMonth,
  type Month,
  MONTH_NAMES,
  monthOf,
  monthsOf,
  yearOf,
} from "../../../values/calendar.ts";
import { Decimal, percentOf, sum, toCents } from "../../../values/decimal.ts";
import { formatMoney, formatNumber, formatPrice } from "../../../values/format.ts";
import { refuse } from "../../../values/refusal.ts";
import { AVAILABILITY, FIRST_MONTH, setFor } from "../rates.ts";

const MONTH = "month|months";

function nameMonths(months: readonly Month[]): string {
  const names = months.map((month) => MONTH_NAMES[monthOf(month) - 1]);
  return names.length === 1 ? `${names[0]}` : `${names[0]} to ${names.at(-1)}`;
}

/** Schedule G, note 3: the charge comes back from the day of connection on. */
function refundFor(months: readonly Month[], connectedOn: Day, monthly: Decimal): Charge[] {
  const price = { value: monthly, source: cite(AVAILABILITY, "Schedule G, note 3") };
  const month = connectedOn.slice(0, 7);
  const later = months.filter((each) => each > month);
  const days = daysIn(month);
  const part = { served: days - Number(connectedOn.slice(8)) + 1, days };
  return [
    ...(months.includes(month)
      ? [prorate(perUnit(`Refund for ${nameMonths([month])}`, new Decimal(1), MONTH, price), part)]
      : []),
    ...(later.length > 0
      ? [perUnit(`Refund for ${nameMonths(later)}`, new Decimal(later.length), MONTH, price)]
      : []),
  ].map(asCredit);
}

export function calculate(
  values: { year: number; sfre: Decimal; connectedOn: Day | undefined },
  book: RateBook,
): Draft {
  const { year, sfre, connectedOn } = values;
  if (connectedOn && (yearOf(connectedOn) !== year || connectedOn < FIRST_MONTH)) {
    refuse("connectedOn", `Enter a date in ${year}, from ${formatMonth(FIRST_MONTH)} on, or leave it blank.`);
  }
  const steps = AVAILABILITY.sets.flatMap((set) => {
    const months = monthsOf(year).filter((month) => setFor(month) === set);
    if (months.length === 0) return [];
    const rate = book.open(AVAILABILITY, set.id);
    const [home, share] = [rate("home3").value, rate("availabilityShare")];
    const monthly = toCents(percentOf(share.value, home.times(sfre)));
    const charge = perUnit(`Availability, ${nameMonths(months)}`, new Decimal(months.length), MONTH, {
      value: monthly,
      source: share.source,
    });
    charge.working += ` (${formatNumber(share.value)}% of ${formatPrice(home)}${sfre.eq(1) ? "" : ` × ${formatNumber(sfre)} homes`})`;
    const refunds = connectedOn ? refundFor(months, connectedOn, monthly) : [];
    const reserve = rate("reserveShare");
    return [{ charge, refunds, reserve, net: totalOf([charge, ...refunds]) }];
  });
  const refunds = steps.flatMap((step) => step.refunds);
  const unpriced = monthsOf(year).filter((month) => !setFor(month));

  return {
    period: `the year ${year}`,
    summary: connectedOn
      ? `Connecting on ${formatDay(connectedOn)} brings a refund of ${formatMoney(totalOf(refunds).negated())}. Monthly bills start then.`
      : "A lot that could have water but is not connected pays a share of the home rate, billed once a year.",
    charges: [...steps.map(({ charge }) => charge), ...refunds],
    apart: [
      {
        label: "Part of this bill kept for the replacement reserve",
        source: cite(AVAILABILITY, AVAILABILITY.rows.reserveShare.clause),
        amount: sum(steps.map(({ reserve, net }) => percentOf(reserve.value, net))),
        working: steps
          .map(({ reserve, net }) => `${formatNumber(reserve.value)}% of ${formatMoney(net)}`)
          .join(" + "),
      },
    ],
    notIncluded:
      unpriced.length > 0
        ? [
            {
              label: `Availability, ${nameMonths(unpriced)}`,
              reason: `This tariff starts in ${formatMonth(FIRST_MONTH)}.`,
              source: AVAILABILITY.document,
            },
          ]
        : [],
    advice: [`Pay on time: arrears bear interest every day (${cite(AVAILABILITY, "Schedule G, note 5")}).`],
    assumptions: [
      "The home rate is Residential 3. Each month is rounded to the cent, then the months are added.",
      ...(connectedOn
        ? ["The refund runs from the day of connection, which it includes, to the end of the year."]
        : []),
    ],
  };
}
