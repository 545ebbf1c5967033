import { atLeast, type Charge, ifAny, once, perUnit } from "../../../billing/charge.ts";
import type { LookupOf } from "../../../billing/rates.ts";
import { defineEstimator } from "../../../estimator/estimator.ts";
import { choiceField, yesNoField } from "../../../inputs/choice-fields.ts";
import type { FieldText } from "../../../inputs/field.ts";
import { countField, quantityField } from "../../../inputs/number-fields.ts";
import { Decimal, sum } from "../../../values/decimal.ts";
import { CUBIC_METRE } from "../../../values/units.ts";
import { PAYMENT_TERMS, TARIFF } from "../bylaw.ts";
import { HOME, homesField, regularBill, regularFields, SECTIONS } from "../regular-bill.ts";
import { RATES } from "./rates.ts";

const billsPerYear = 1;

const forBusiness: Partial<FieldText> = {
  onlyIf: ({ commercial }) => commercial === true,
  otherwise:
    "This counts only for a business. Say that there is a business on the property (commercial), or clear it.",
};

function businessBaseFee(seats: Decimal, pillows: Decimal, rate: LookupOf<typeof RATES>): Charge {
  const label = "Base fee for the business";
  const [first, ...more] = [
    ...ifAny(label, seats, "seat|seats", () => rate("seat")),
    ...ifAny(label, pillows, "pillow|pillows", () => rate("pillow")),
  ];
  if (!first) return once(label, "business", rate("businessMinimum"));
  const parts = [first, ...more];
  const added = {
    label,
    source: first.source,
    amount: sum(parts.map(({ amount }) => amount)),
    working: parts.map(({ working }) => working).join(" + "),
  };
  return atLeast(rate("businessMinimum"), more.length > 0 ? added : first);
}

export default defineEstimator({
  id: "silver-star",
  name: "Silver Star water",
  description: "The yearly base fee and metered water for a home, restaurant or lodge.",
  tariff: TARIFF,
  places: ["Silver Star Village", "SilverStar Mountain"],
  fields: regularFields({
    units: homesField,
    use: quantityField({
      label: "Water used in the year",
      hint: "From your bill or your meter. One m³ is 1,000 litres.",
      unit: CUBIC_METRE,
      max: 10_000_000,
    }),
    commercial: yesNoField({ label: "There is a business on the property" }),
    seats: countField({ label: "Seats for food or drink", ...forBusiness }),
    pillows: countField({ label: "Overnight guests it can sleep (pillows)", ...forBusiness }),
    unmeteredStep: choiceField({
      label: "No-meter fee",
      hint: "It rises in steps while a required meter is missing. Your warning letter or bill gives the step.",
      section: "unmetered",
      options: [
        { value: "0", label: "None" },
        { value: "1", label: "Step 1: up to the first full period after a warning" },
        { value: "2", label: "Step 2" },
        { value: "3", label: "Step 3" },
      ],
      fallback: "0",
    }),
  }),
  sections: [{ id: "unmetered", title: "I have no water meter" }, ...SECTIONS],
  example: () => ({ units: "1", use: "120" }),
  tables: [RATES, PAYMENT_TERMS],
  billsPerYear,
  usage: { noun: "water", unit: CUBIC_METRE, inputs: ["use"] },
  calculate(values, book) {
    const { units, commercial, seats, pillows, use, unmeteredStep } = values;
    const rate = book.open(RATES, values.year);
    const parcel = once("Base fee for the parcel", "parcel", rate("base"));
    const perUnitFees = [
      ...ifAny("Base fee for homes", units, HOME, () => rate("base")),
      ...(commercial ? [businessBaseFee(seats, pillows, rate)] : []),
    ];
    // A connected parcel is itself a Residential Unit (section D), so there is always at least one.
    const allUnits = Decimal.max(1, units.plus(commercial ? 1 : 0));
    const unmetered =
      unmeteredStep === "0"
        ? []
        : [
            perUnit(
              `No-meter fee, step ${unmeteredStep}`,
              allUnits,
              "unit|units",
              rate(`unmetered${unmeteredStep}`),
            ),
          ];

    return regularBill(values, book, {
      billsPerYear,
      fixed: perUnitFees.length > 0 ? perUnitFees : [parcel],
      metered: ifAny("Metered water", use, "m³", () => rate("water")),
      undiscounted: unmetered,
      advice: unmetered.length > 0 ? ["Have a meter installed and inspected to end the no-meter fee."] : [],
      assumptions: [
        "The base fee is charged for each home or business, or once for a parcel with none.",
        ...(commercial ? ["Seats and pillows are added together, then compared with the minimum."] : []),
        ...(unmetered.length > 0
          ? ["The no-meter fee is yearly for each home or business, and earns no discount."]
          : []),
      ],
      otherReading: {
        description: "If the parcel pays a base fee as well as each home or business (section I.7).",
        fixed: [parcel, ...perUnitFees],
      },
    });
  },
});
