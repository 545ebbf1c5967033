import { businessDaysAfter, HOLIDAY_READING } from "../../../billing/business-days.ts";
import { type Charge, once, shareOf, totalOf } from "../../../billing/charge.ts";
import { describePart, partPeriod, prorate } from "../../../billing/proration.ts";
import { cite, type LookupOf, type RateBook } from "../../../billing/rates.ts";
import type { Draft } from "../../../estimator/estimator.ts";
import type { Values } from "../../../inputs/field.ts";
import { daysIn, formatDay, formatMonth, lastDayOf } from "../../../values/calendar.ts";
import type { Decimal } from "../../../values/decimal.ts";
import { formatMoney, formatNumber, formatPrice, formatQuantity } from "../../../values/format.ts";
import { refuse } from "../../../values/refusal.ts";
import { FIRST_MONTH, MONTHLY, setFor } from "../rates.ts";
import type { fields } from "./inputs.ts";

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

function monthlyRate({ kind, bedrooms, beds }: Values<typeof fields>, rate: Lookup): Charge {
  if (kind === "bunkhouse") {
    if (beds.isZero()) refuse("beds", "Enter the number of beds in the bunkhouse.");
    return byHomeRate("Bunkhouse", beds, "bed|beds", "bedsPerHome", rate);
  }
  const printed = kind === "home" ? HOMES[bedrooms.toNumber()] : COMMERCIAL[kind];
  if (printed) return once(MONTHLY.rows[printed].label, "month", rate(printed));
  return byHomeRate(
    `Home, ${formatNumber(bedrooms)} bedrooms`,
    bedrooms,
    "bedroom|bedrooms",
    "bedroomsPerHome",
    rate,
  );
}

export function calculate(values: Values<typeof fields>, book: RateBook): Draft {
  const { month, kind, billDate, outageHours } = values;
  const set =
    setFor(month) ??
    refuse(
      "month",
      `The published rates start in ${formatMonth(FIRST_MONTH)}. Enter that month or a later one.`,
    );
  const rate = book.open(MONTHLY, set.id);
  const part = partPeriod(values, { first: `${month}-01`, last: lastDayOf(month) }, 1);
  const whole = monthlyRate(values, rate);
  const charges = [prorate(whole, part)];
  const notices: string[] = [];

  const hours = daysIn(month) * 24;
  const hoursServed = part ? part.served * 24 : hours;
  if (outageHours.gt(hoursServed))
    refuse("outageHours", `This bill covers ${hoursServed} hours. Enter only the hours that fell within it.`);
  if (!outageHours.isZero()) {
    const { value: least, source } = rate("rebateHours");
    if (outageHours.lte(least))
      notices.push(
        `Only an interruption of more than ${formatNumber(least)} hours earns a rebate (${source}).`,
      );
    else {
      charges.push({
        label: "Rebate for the interruption",
        source,
        amount: whole.amount.times(outageHours).dividedBy(hours).negated(),
        working: `${formatPrice(whole.amount)} × ${formatNumber(outageHours)} of the month's ${hours} hours`,
      });
    }
  }

  const daysToPay = rate("daysToPay").value.toNumber();
  const dueDate = billDate && businessDaysAfter(billDate, daysToPay);
  return {
    period: formatMonth(month),
    summary: `The flat rate for this property is ${formatMoney(whole.amount)} a month, however much water you use.`,
    charges,
    apart: [
      shareOf("Part of this bill kept for the replacement reserve", rate("reserveShare"), totalOf(charges)),
    ],
    payment: dueDate ? { dueDate } : undefined,
    advice: [
      `Pay ${dueDate ? `by ${formatDay(dueDate)}` : `within ${daysToPay} business days of the bill's date`} to avoid a late charge (${cite(MONTHLY, "section 2")}).`,
    ],
    notices,
    assumptions: [
      ...(kind === "home"
        ? [
            "Smaller homes and condominiums pay the three-bedroom rate. Four to six bedrooms use the printed table, and note 3's formula applies from seven.",
          ]
        : []),
      "Seasonal users pay in full. The tariff has no metered, hydrant or standpipe rates (Schedules E and F).",
      ...describePart(part),
      ...(charges.length > 1
        ? ["The rebate counts every hour of the interruption, the first ones included."]
        : []),
      ...(billDate ? [HOLIDAY_READING] : []),
    ],
  };
}
