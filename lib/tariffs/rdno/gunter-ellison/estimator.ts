import { once } from "../../../billing/charge.ts";
import { cite } from "../../../billing/rates.ts";
import { defineEstimator } from "../../../estimator/estimator.ts";
import { yesNoField } from "../../../inputs/choice-fields.ts";
import { PAYMENT_TERMS, TARIFF } from "../bylaw.ts";
import { regularBill, regularFields, SECTIONS } from "../regular-bill.ts";
import { RATES } from "./rates.ts";

const billsPerYear = 1;

export default defineEstimator({
  id: "gunter-ellison",
  name: "Gunter-Ellison Road water",
  description: "The regional district's yearly fees. The City of Enderby bills the water itself.",
  tariff: TARIFF,
  places: ["Gunter-Ellison Road", "Enderby"],
  fields: regularFields({
    debtArea: yesNoField({
      label: "My property is in the original service area",
      hint: "The area set up in 2000 repays the system's debt. If you are in it, your bill has a “Parcel Fee”.",
    }),
  }),
  sections: SECTIONS,
  example: () => ({ debtArea: "yes" }),
  tables: [RATES, PAYMENT_TERMS],
  billsPerYear,
  calculate(values, book) {
    const rate = book.open(RATES, values.year);
    return regularBill(values, book, {
      billsPerYear,
      summary:
        "These are the regional district's yearly fees. The City of Enderby bills your metered water on top.",
      fixed: [
        ...(values.debtArea ? [once("Parcel fee", "parcel", rate("parcel"))] : []),
        once("Base fee", "parcel", rate("base")),
      ],
      notIncluded: [
        {
          label: "The water you use",
          reason: "The City of Enderby bills it under its Fees and Charges Bylaw No. 1479.",
          source: cite(RATES, "Schedule B, item 3"),
        },
      ],
    });
  },
});
