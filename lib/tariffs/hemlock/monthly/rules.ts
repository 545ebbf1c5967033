import { businessDaysAfter, HOLIDAY_ASSUMPTION } from "../../../billing/business-days.ts";
import { type Charge, once, shareOf, totalOf } from "../../../billing/charge.ts";
import { describePart, partPeriod, prorate } from "../../../billing/proration.ts";
import { RateBook } from "../../../billing/rate-book.ts";
import { cite, type LookupOf } from "../../../billing/rates.ts";
import type { Calculation } from "../../../estimator/estimator.ts";
import type { Fees } from "../../../estimator/fee-list.ts";
import type { Values } from "../../../inputs/field.ts";
import { daysIn, formatDay, formatMonth, lastDayOf } from "../../../values/calendar.ts";
import { type Decimal, sum } from "../../../values/decimal.ts";
import { formatNumber, formatPrice, formatQuantity } from "../../../values/format.ts";
import { refuse } from "../../../values/refusal.ts";
import { t } from "../../../values/words.ts";
import { FIRST_MONTH, MONTHLY, setFor } from "../rates.ts";
import type { fields } from "./inputs.ts";

type Answers = Values<typeof fields>;
type Lookup = LookupOf<typeof MONTHLY>;

const COMMERCIAL = {
  "commercial-large": "commercialLarge",
  "commercial-low": "commercialLow",
  "condo-common": "condoCommon",
} as const;
/** The printed table, by number of bedrooms. */
const HOMES = ["home3", "home3", "home3", "home3", "home4", "home5", "home6"] as const;

function byHomeRate(
  label: string,
  count: Decimal,
  unit: string,
  divisor: "bedroomsPerHome" | "bedsPerHome",
  rate: Lookup,
): Charge {
  const [home, { value, source }] = [rate("home3").value, rate(divisor)];
  return {
    label,
    source,
    amount: count.times(home).dividedBy(value),
    working: `${formatQuantity(count, unit)} × ${formatPrice(home)} ÷ ${formatNumber(value)}`,
    quantity: count,
    unit,
    rate: home.dividedBy(value),
  };
}

function homeRate(bedrooms: Decimal, rate: Lookup): Charge {
  const printed = HOMES[bedrooms.toNumber()];
  if (printed) return once(MONTHLY.rows[printed].label, "month", rate(printed));
  const label = t`Home, ${formatNumber(bedrooms)} bedrooms`;
  return byHomeRate(label, bedrooms, "bedroom|bedrooms", "bedroomsPerHome", rate);
}

function monthlyRates({ kind, bedrooms, otherSideBedrooms, beds }: Answers, rate: Lookup): Charge[] {
  if (kind === "bunkhouse") {
    if (beds.isZero()) refuse("beds", t`Enter the number of beds in the bunkhouse.`);
    return [byHomeRate(t`Bunkhouse`, beds, "bed|beds", "bedsPerHome", rate)];
  }
  if (kind !== "home") return [once(MONTHLY.rows[COMMERCIAL[kind]].label, "month", rate(COMMERCIAL[kind]))];
  const own = homeRate(bedrooms, rate);
  if (!otherSideBedrooms?.gt(0)) return [own];
  const other = homeRate(otherSideBedrooms, rate);
  return [own, { ...other, label: t`${other.label} (other side)` }];
}

/** Section 6 tests the whole interruption. Each bill gives back the hours that fell within it. */
function rebateFor(values: Answers, monthly: Decimal, daysServed: number, rate: Lookup): Fees {
  const { month, outageHours, wholeOutageHours = outageHours } = values;
  if (outageHours.gt(daysServed * 24))
    refuse(
      "outageHours",
      t`This bill covers ${daysServed * 24} hours. Enter only those that fell within it, and give the whole interruption's length below.`,
    );
  if (wholeOutageHours.isZero() && outageHours.isZero()) return {};
  if (outageHours.isZero())
    refuse("outageHours", t`Enter how many hours of the interruption fell in this month.`);
  if (wholeOutageHours.lt(outageHours))
    refuse(
      "wholeOutageHours",
      t`This includes the hours in this month, so enter ${formatNumber(outageHours)} or more.`,
    );

  const { value: least, source } = rate("rebateHours");
  if (wholeOutageHours.lte(least)) {
    const needed = formatQuantity(least, "hour|hours");
    return {
      notices: [
        t`Only an interruption of more than ${needed} earns a rebate (${source}). Its hours in another month count towards that.`,
      ],
    };
  }
  const hours = daysIn(month) * 24;
  return {
    charges: [
      {
        label: t`Rebate for the interruption`,
        source,
        amount: monthly.times(outageHours).dividedBy(hours).negated(),
        working: t`${formatPrice(monthly)} × ${formatNumber(outageHours)} of the month's ${hours} hours`,
      },
    ],
    assumptions: [
      t`The rebate counts every hour of the interruption in this month, the first ones included.`,
    ],
    notices: wholeOutageHours.gt(outageHours)
      ? [
          t`The rest of the interruption, ${formatQuantity(wholeOutageHours.minus(outageHours), "hour|hours")}, earns its rebate on another month's bill.`,
        ]
      : [],
  };
}

/** Section 1(d). It is paid with the application for service, and so is no part of the first bill. */
function newCustomerCharge(rate: Lookup): Charge {
  const { value, source } = rate("newCustomer");
  return {
    label: MONTHLY.rows.newCustomer.label,
    source,
    amount: value,
    working: t`Paid once by a new owner or tenant, on applying for service`,
  };
}

export function calculate(values: Answers, book: RateBook): Calculation {
  const { kind, bedrooms, billDate, serviceStart } = values;
  const month = book.billed ?? values.month;
  const set =
    setFor(values.month, book) ??
    refuse(
      "month",
      t`The published rates start in ${formatMonth(FIRST_MONTH)}. Enter that month or a later one.`,
    );
  const rate = book.open(MONTHLY, set.id);
  const lastDay = lastDayOf(month);
  const part = partPeriod(values, { first: `${month}-01`, last: lastDay }, 1);
  const whole = monthlyRates(values, rate);
  const rebate = rebateFor(
    { ...values, month },
    sum(whole.map(({ amount }) => amount)),
    part?.served ?? daysIn(month),
    rate,
  );
  const charges = [...whole.map((charge) => prorate(charge, part)), ...(rebate.charges ?? [])];

  const daysToPay = rate("daysToPay").value;
  const dueDate = billDate && businessDaysAfter(billDate, daysToPay.toNumber());
  return {
    period: formatMonth(month),
    lastDay,
    billDate,
    summary: t`This is a flat rate, the same however much water you use.`,
    charges,
    apart: [
      ...(serviceStart ? [newCustomerCharge(rate)] : []),
      shareOf(t`Part of this bill kept for the replacement reserve`, rate("reserveShare"), totalOf(charges)),
    ],
    payment: dueDate ? { dueDate } : undefined,
    advice: [
      dueDate
        ? t`Pay by ${formatDay(dueDate)} to avoid a late charge (${cite(MONTHLY, "section 2")}).`
        : t`Pay within ${formatQuantity(daysToPay, "business day|business days")} of the bill's date to avoid a late charge (${cite(MONTHLY, "section 2")}).`,
    ],
    notices: [
      ...(bedrooms.gte(HOMES.length)
        ? [
            t`All ${formatNumber(bedrooms)} bedrooms are priced as one home. For a condominium, townhouse or side of a duplex, enter only your own.`,
          ]
        : []),
      ...(rebate.notices ?? []),
    ],
    assumptions: [
      ...(kind === "home"
        ? [
            t`Smaller homes and condominiums pay the three-bedroom rate. Four to six bedrooms use the printed table, and note 3's formula applies from seven.`,
          ]
        : []),
      t`Seasonal users pay in full. The tariff has no metered, hydrant or standpipe rates (Schedules E and F).`,
      ...describePart(part),
      ...(rebate.assumptions ?? []),
      ...(billDate ? [HOLIDAY_ASSUMPTION] : []),
    ],
  };
}
