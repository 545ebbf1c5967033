import { type Charge, once } from "../../../billing/charge.ts";
import { cite } from "../../../billing/rates.ts";
import { type Decimal, toCents } from "../../../values/decimal.ts";
import { formatMoney, formatNumber, formatQuantity } from "../../../values/format.ts";
import { refuse } from "../../../values/refusal.ts";
import { t } from "../../../values/words.ts";
import { FEES } from "../rates.ts";
import type { Situation } from "./rules.ts";

export const extensionApplication: Situation = (values, rate) => {
  if (!values.extensionApplication) return {};
  return {
    charges: [once(t`Application deposit`, "application", rate("extensionDeposit"))],
    notIncluded: [
      {
        label: t`Legal, engineering and staff costs`,
        reason: t`You pay what they come to, and more deposits may be asked.`,
        source: cite(FEES, "section 19"),
      },
      {
        label: t`Contribution to future construction`,
        reason: t`The tariff says “To be determined”. It is refunded with interest, less costs, if the application does not proceed within a year.`,
        source: cite(FEES, "Schedule B"),
      },
    ],
    assumptions: [t`The application deposit is in the total, since it goes towards costs that you pay.`],
  };
};

function share(label: string, cost: Decimal, customers: Decimal, clause: string): Charge {
  return {
    label,
    source: cite(FEES, clause),
    amount: cost.dividedBy(customers),
    working: `${formatMoney(cost)} ÷ ${formatQuantity(customers, "customer|customers")}`,
  };
}

/** Sections 19.6 to 19.8: everyone on the main within the sharing period ends up having paid an equal share. */
export const mainExtension: Situation = (values, rate) => {
  const {
    extensionCost: cost,
    extensionCustomers: customers,
    extensionRole,
    laterCustomers,
    extensionAge,
  } = values;
  const years = rate("sharingYears").value;
  const span = formatQuantity(years, "year|years");
  // Without a cost, the time since others paid can only be asked by someone who is joining them.
  const joining = extensionRole === "later" || (cost.isZero() && !extensionAge.isZero());
  if (joining && extensionAge.gt(years))
    return { notices: [t`After ${span} there is no extension charge (${cite(FEES, "section 19.8")}).`] };
  if (cost.isZero()) {
    if (!customers.isZero())
      refuse("extensionCost", t`Enter the cost of the new main, or clear the number of customers.`);
    if (!joining && laterCustomers.isZero()) return {};
    const reason = t`Enter the main's cost and how many customers share it.`;
    return {
      notIncluded: [
        { label: t`Your share of the main`, reason, source: cite(FEES, "sections 19.6 and 19.7") },
      ],
    };
  }
  if (customers.isZero())
    refuse("extensionCustomers", t`Enter how many customers share the main, you included.`);
  const assumptions = [
    t`The main's cost is shared equally, though the customers may agree otherwise. Advances earn no interest.`,
  ];

  if (joining) {
    if (customers.lt(2))
      refuse("extensionCustomers", t`Count yourself and those already on the main, which makes at least 2.`);
    const charge = share(t`Your share of the main`, cost, customers, "section 19.7");
    return {
      charges: [charge],
      apart: [
        share(t`Refund to each earlier customer`, toCents(charge.amount), customers.minus(1), "section 19.7"),
      ],
      assumptions,
    };
  }
  const advance = share(t`Your advance for the main`, cost, customers, "section 19.6");
  const notices = extensionAge.isZero()
    ? []
    : [
        t`You are priced as a first applicant, so the time since then is not used. Someone who joins after ${span} pays no share.`,
      ];
  if (laterCustomers.isZero()) return { charges: [advance], notices, assumptions };
  const [paid, final] = [toCents(advance.amount), toCents(cost.dividedBy(customers.plus(laterCustomers)))];
  const refund: Charge = {
    label: t`Your refund as others join`,
    source: cite(FEES, "sections 19.7 and 19.8"),
    amount: paid.minus(final),
    working: t`${formatMoney(paid)} advanced − ${formatMoney(final)}, your share among ${formatNumber(customers.plus(laterCustomers))}`,
  };
  return { charges: [advance], apart: [refund], notices, assumptions };
};
