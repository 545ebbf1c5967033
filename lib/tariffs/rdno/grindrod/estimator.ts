import { ifAny, once } from "../../../billing/charge.ts";
import { defineEstimator } from "../../../estimator/estimator.ts";
import { choiceField } from "../../../inputs/choice-fields.ts";
import { PAYMENT_TERMS, TARIFF } from "../bylaw.ts";
import { HOME, homesField, regularBill, regularFields, SECTIONS } from "../regular-bill.ts";
import { RATES } from "./rates.ts";

const billsPerYear = 2;

export default defineEstimator({
  id: "grindrod",
  name: "Grindrod water",
  description: "The half-yearly bill for a home or business, and what you save by paying early.",
  tariff: TARIFF,
  places: ["Grindrod"],
  fields: regularFields({
    units: homesField,
    business: choiceField({
      label: "Business or other use on the property",
      options: [
        { value: "none", label: "None" },
        { value: "other", label: "A business not named here" },
        { value: "pub", label: "Riverfront Pub" },
        { value: "feed-mill", label: "Sure Crop Feeds" },
        { value: "school", label: "School" },
        { value: "church", label: "Church" },
        { value: "park", label: "Park" },
      ],
      fallback: "none",
    }),
  }),
  sections: SECTIONS,
  example: () => ({ units: "1" }),
  tables: [RATES, PAYMENT_TERMS],
  billsPerYear,
  calculate(values, book) {
    const rate = book.open(RATES, values.year);
    const business = values.business === "feed-mill" ? "feedMill" : values.business;
    const fixed = [
      once("Base fee", "parcel", rate("base")),
      ...ifAny("Water for homes", values.units, HOME, () => rate("home")),
      ...(business === "none" ? [] : [once(RATES.rows[business].label, "half-year", rate(business))]),
    ];
    return regularBill(values, book, {
      billsPerYear,
      fixed,
      assumptions: [
        "The bylaw's “semi-annual” amounts are charged in full each half-year.",
        ...(business === "none" || business === "other"
          ? []
          : ["A named user's rate replaces the business minimum."]),
      ],
      otherReading: {
        description:
          "If the printed amounts are yearly and billed in halves, as bills reported for earlier years suggest.",
        fixed: fixed.map((charge) => ({ ...charge, amount: charge.amount.dividedBy(2) })),
      },
    });
  },
});
