import { type Charge, ifAny, once } from "../../../billing/charge.ts";
import { RateBook } from "../../../billing/rate-book.ts";
import { cite, type LookupOf, type Unclear } from "../../../billing/rates.ts";
import type { Fees } from "../../../estimator/fee-list.ts";
import type { Values } from "../../../inputs/field.ts";
import { daysBetween, formatDay } from "../../../values/calendar.ts";
import { Decimal, ONE, percentOf, ZERO } from "../../../values/decimal.ts";
import { formatMoney, formatNumber, formatQuantity } from "../../../values/format.ts";
import { refuse } from "../../../values/refusal.ts";
import { t } from "../../../values/words.ts";
import { FEES } from "../rates.ts";
import type { fields } from "./inputs.ts";

export type Situation = (values: Values<typeof fields>, rate: LookupOf<typeof FEES>, book: RateBook) => Fees;

export const LATE_ARREARS: Unclear = {
  default: t`Availability arrears bear daily interest, and no late payment charge.`,
  other: t`Availability arrears bear section 2's late payment charge as well as daily interest.`,
};

function owing(label: string, amount: Decimal, clause: string): Charge[] {
  return amount.isZero() ? [] : [{ label, amount, source: cite(FEES, clause), working: t`The amount owing` }];
}

export const movingIn: Situation = ({ newCustomer, connection, turnOns, shutOffs }, rate) => ({
  charges: [
    // Section 1(d) applies to every new connection, as well as to a change of customer.
    ...(newCustomer || connection !== "none"
      ? [once(t`New-customer charge`, "application", rate("newCustomer"))]
      : []),
    ...(connection === "curb-stop"
      ? [once(t`Connection to the curb stop`, "connection", rate("curbStop"))]
      : []),
    ...ifAny(t`Turn-on fee`, turnOns, "time|times", () => rate("turnOn")),
    ...ifAny(t`Shut-off charge`, shutOffs, "time|times", () => rate("shutOff")),
  ],
  notIncluded:
    connection === "new"
      ? [
          {
            label: t`A new line from the main`,
            reason: t`It is charged at cost. Ask the utility for a quote.`,
            source: cite(FEES, "Schedule A (a)"),
          },
        ]
      : [],
  assumptions: connection === "none" ? [] : [t`A new connection always brings the new-customer charge.`],
  advice: shutOffs.isZero()
    ? []
    : [
        t`A seasonal shut-off saves nothing: seasonal users pay the full monthly rate. To end service, give two working days' written notice.`,
      ],
});

function shutOffNotices(shutOff: boolean, late: boolean, rate: LookupOf<typeof FEES>): string[] {
  if (shutOff)
    return [
      t`Water comes back only when everything owing is paid (${cite(FEES, "section 3")}). That includes your unpaid bills and a ${formatMoney(rate("latePayment").value)} late charge on each, which this total holds only as far as you entered them.`,
    ];
  if (!late) return [];
  return [
    t`Once an account is a month overdue, water may be shut off on 15 business days' notice (${cite(FEES, "section 3")}).`,
  ];
}

export const payingLate: Situation = (
  { overdue, lateBills, returnedCheques, reconnection, collectionVisits, detached },
  rate,
) => ({
  charges: [
    ...owing(t`Unpaid bills`, overdue, "section 3"),
    ...ifAny(t`Late payment charge`, lateBills, "bill|bills", () => rate("latePayment")),
    ...ifAny(t`Returned cheque`, returnedCheques, "cheque|cheques", () => rate("returnedCheque")),
    ...ifAny(t`Collection charge`, collectionVisits ?? (reconnection ? ONE : ZERO), "visit|visits", () =>
      rate("collection"),
    ),
    ...(reconnection
      ? [
          once(t`Shut-off for non-payment`, "time", rate("shutOff")),
          once(t`Turn-on after non-payment`, "time", rate("turnOn")),
        ]
      : []),
  ],
  notIncluded: detached
    ? [
        {
          label: t`Removing and restoring the connection`,
          reason: t`It is charged at the utility's cost, on top of the ${formatMoney(rate("shutOff").value)} shut-off charge and the ${formatMoney(rate("turnOn").value)} turn-on fee.`,
          source: cite(FEES, "section 4(c)"),
        },
      ]
    : [],
  notices: shutOffNotices(reconnection, !overdue.isZero() || !lateBills.isZero(), rate),
});

export const availabilityArrears: Situation = ({ arrears, arrearsDue, arrearsPaid }, rate, book) => {
  if (arrears.isZero())
    return arrearsDue || arrearsPaid
      ? refuse("arrears", t`Enter the amount owing, or clear the two dates.`)
      : {};
  if (!arrearsDue) refuse("arrearsDue", t`Enter the day the charges were due, from which interest runs.`);
  if (!arrearsPaid) refuse("arrearsPaid", t`Enter the day you will pay, up to which interest runs.`);
  const days = daysBetween(arrearsDue, arrearsPaid);
  if (days < 0)
    refuse("arrearsPaid", t`This is before the due date. Enter ${formatDay(arrearsDue)} or later.`);
  const { value, source } = rate("arrearsInterest");
  return {
    charges: [
      ...owing(t`Availability charges owing`, arrears, "Schedule G"),
      {
        label: t`Interest`,
        source,
        amount: percentOf(value, arrears).times(days).dividedBy(365),
        working: `${formatMoney(arrears)} × ${formatNumber(value)}% × ${formatQuantity(String(days), "day|days")} ÷ 365`,
      },
      ...(days > 0 && book.readsOther(LATE_ARREARS)
        ? [once(t`Late payment charge on the arrears`, "bill", rate("latePayment"))]
        : []),
    ],
    assumptions: [t`The interest is simple, and a year has 365 days.`],
  };
};

export const wateringFines: Situation = ({ contraventions, noWarning }, rate) => {
  if (contraventions.isZero()) return {};
  const fined = contraventions.minus(noWarning ? 0 : 1);
  return {
    charges: [
      ...ifAny(t`First watering fine`, Decimal.min(fined, 1), "fine|fines", () => rate("firstFine")),
      ...ifAny(t`Later watering fines`, Decimal.max(fined.minus(1), 0), "fine|fines", () =>
        rate("laterFine"),
      ),
    ],
    notices: noWarning
      ? []
      : [
          t`The first time in a calendar year is taken as a warning, which the utility may give but need not (${cite(FEES, "section 7")}).`,
        ],
  };
};
