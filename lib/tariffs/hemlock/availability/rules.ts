import { businessDaysAfter, HOLIDAY_ASSUMPTION } from "../../../billing/business-days.ts";
import { asCredit, type Charge, perUnit, totalOf } from "../../../billing/charge.ts";
import { prorate } from "../../../billing/proration.ts";
import { RateBook } from "../../../billing/rate-book.ts";
import { cite } from "../../../billing/rates.ts";
import type { Calculation } from "../../../estimator/estimator.ts";
import {
  type Day,
  daysIn,
  formatDay,
  formatMonth,
  type Month,
  monthName,
  monthOf,
  monthsFrom,
  monthsOf,
  toMonth,
  yearOf,
} from "../../../values/calendar.ts";
import { Decimal, percentOf, sum, toCents } from "../../../values/decimal.ts";
import { formatMoney, formatNumber, formatPrice, formatQuantity } from "../../../values/format.ts";
import { refuse } from "../../../values/refusal.ts";
import { t } from "../../../values/words.ts";
import { AVAILABILITY, FIRST_MONTH, setFor } from "../rates.ts";

const MONTH = "month|months";

function nameMonths(months: readonly Month[]): string {
  const [first = "", ...later] = months.map((month) => monthName(monthOf(month)));
  const last = later.at(-1);
  return last ? t`${first} to ${last}` : first;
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
      ? [prorate(perUnit(t`Refund for ${nameMonths([month])}`, new Decimal(1), MONTH, price), part)]
      : []),
    ...(later.length > 0
      ? [perUnit(t`Refund for ${nameMonths(later)}`, new Decimal(later.length), MONTH, price)]
      : []),
  ].map(asCredit);
}

interface Answers extends Record<"billDate" | "certifiedOn" | "connectedOn", Day | undefined> {
  year: number;
  sfre: Decimal;
}

function summarise(
  connectedOn: Day | undefined,
  refund: Decimal,
  start: Month | undefined,
  year: number,
): string {
  if (start && yearOf(start) > year)
    return t`Nothing is due for ${year}, since the charge starts in ${formatMonth(start)}.`;
  return connectedOn
    ? t`Connecting on ${formatDay(connectedOn)} brings a refund of ${formatMoney(refund)}. Monthly bills start then.`
    : t`A lot that could have water but is not connected pays a share of the home rate, billed once a year.`;
}

export function calculate(values: Answers, book: RateBook): Calculation {
  const { sfre, billDate, certifiedOn, connectedOn } = values;
  const year = Number(book.billed ?? values.year);
  // In a comparison, each month that has a price takes that of the same month in the other year.
  const setOf = (month: Month) => setFor(month, book) && setFor(toMonth(values.year, monthOf(month)), book);
  // Schedule G: the charge takes effect, and is due, on the first day of the month after the certificate.
  const start = certifiedOn && monthsFrom(certifiedOn, 2)[1];
  const charged = monthsOf(year).filter((month) => !start || month >= start);
  if (connectedOn && (yearOf(connectedOn) !== year || connectedOn < FIRST_MONTH)) {
    refuse(
      "connectedOn",
      t`Enter a date in ${year}, from ${formatMonth(FIRST_MONTH)} on, or leave it blank.`,
    );
  }
  const steps = book.known.rateSets.flatMap((set) => {
    const months = charged.filter((month) => setOf(month) === set);
    if (months.length === 0) return [];
    const rate = book.open(AVAILABILITY, set.id);
    const [home, share] = [rate("home3").value, rate("availabilityShare")];
    const monthly = toCents(percentOf(share.value, home.times(sfre)));
    const charge = perUnit(t`Availability, ${nameMonths(months)}`, new Decimal(months.length), MONTH, {
      value: monthly,
      source: share.source,
    });
    charge.working += ` (${t`${formatNumber(share.value)}% of ${formatPrice(home)}`}${sfre.eq(1) ? "" : ` × ${formatQuantity(sfre, "home|homes")}`})`;
    const refunds = connectedOn ? refundFor(months, connectedOn, monthly) : [];
    const reserve = rate("reserveShare");
    return [{ charge, refunds, reserve, net: totalOf([charge, ...refunds]) }];
  });
  const refunds = steps.flatMap((step) => step.refunds);
  const unpriced = charged.filter((month) => !setOf(month));
  const terms = book.open(AVAILABILITY, (setOf(`${year}-12`) ?? AVAILABILITY.sets[0])?.id ?? "");
  const daysToPay = terms("daysToPay").value;
  const firstDue = start && yearOf(start) === year ? `${start}-01` : undefined;
  const dueDate = billDate ? businessDaysAfter(billDate, daysToPay.toNumber()) : firstDue;

  return {
    period: t`the year ${year}`,
    lastDay: `${year}-12-31`,
    billDate,
    summary: summarise(connectedOn, totalOf(refunds).negated(), start, year),
    charges: [...steps.map(({ charge }) => charge), ...refunds],
    payment: dueDate ? { dueDate } : undefined,
    notices: start
      ? [
          t`The charge takes effect, and is first due, on ${formatDay(`${start}-01`)} (${cite(AVAILABILITY, "Schedule G")}).`,
        ]
      : [],
    apart:
      steps.length === 0
        ? []
        : [
            {
              label: t`Part of this bill kept for the replacement reserve`,
              source: cite(AVAILABILITY, AVAILABILITY.rows.reserveShare.clause),
              amount: sum(steps.map(({ reserve, net }) => percentOf(reserve.value, net))),
              working: steps
                .map(({ reserve, net }) => t`${formatNumber(reserve.value)}% of ${formatMoney(net)}`)
                .join(" + "),
            },
          ],
    notIncluded:
      unpriced.length > 0
        ? [
            {
              label: t`Availability, ${nameMonths(unpriced)}`,
              reason: t`This tariff starts in ${formatMonth(FIRST_MONTH)}.`,
              source: AVAILABILITY.document,
            },
          ]
        : [],
    advice: [
      t`A bill is due within ${formatQuantity(daysToPay, "business day|business days")} of its date. Arrears then bear interest every day (${cite(AVAILABILITY, "section 2 and Schedule G, note 5")}).`,
    ],
    assumptions: [
      t`The home rate is Residential 3. Each month is rounded to the cent, then the months are added.`,
      ...(connectedOn
        ? [t`The refund runs from the day of connection, which it includes, to the end of the year.`]
        : []),
      ...(billDate ? [HOLIDAY_ASSUMPTION] : []),
    ],
  };
}
