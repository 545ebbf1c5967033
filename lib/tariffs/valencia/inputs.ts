import { interpretationField, yearField } from "../../inputs/choice-fields.ts";
import { type FieldText, isSet, optional, required } from "../../inputs/field.ts";
import { moneyField, plainField, quantityField } from "../../inputs/number-fields.ts";
import { MONTH_NAMES } from "../../values/calendar.ts";
import { formatPrice } from "../../values/format.ts";
import { CCF, INCH, SQUARE_FOOT } from "../../values/units.ts";
import { RATES, SUGGESTED_RECYCLED_RATE, SUGGESTED_SERVICE_CHARGES, TYPICAL_ETO } from "./rates.ts";

const FROM_2018 = "From the 2018 rates, as transcribed by the California Data Collaborative.";

const water = (text: FieldText) => quantityField({ ...text, unit: CCF, max: 10_000_000 });
const price = (text: FieldText) => optional(moneyField({ ...text, max: 1000 }));

export const fields = {
  year: yearField(RATES.sets, "newest"),
  landscapeArea: required(
    quantityField({
      label: "Landscape area",
      hint: "All the ground that these meters water, with any pools and ponds.",
      unit: SQUARE_FOOT,
      positive: true,
      max: 1_000_000_000,
    }),
  ),
  eto: required(
    quantityField({
      label: "Evaporation for the month (ETo)",
      hint: "The water that soil and plants lost to the air, added up over the billing period. Weather stations publish it.",
      unit: INCH,
      positive: true,
      max: 200,
      suggestions: {
        label: "Or use a typical month",
        note: "District averages for 2014–2017 from the California Data Collaborative, not the utility's billing figures.",
        options: TYPICAL_ETO.map((value, month) => ({
          value,
          label: `${MONTH_NAMES[month]}: ${value} inches`,
        })),
      },
    }),
  ),
  potable: water({
    label: "Drinking (potable) water used",
    hint: "From your bill. One CCF is 100 cubic feet, about 748 gallons.",
  }),
  recycled: water({ label: "Recycled water used" }),
  recycledRate: price({
    label: "Price of recycled water, per CCF",
    hint: "From your bill. It is not in the published rates.",
    suggestions: {
      label: "Or use a suggested price",
      note: FROM_2018,
      options: [{ value: SUGGESTED_RECYCLED_RATE, label: `${formatPrice(SUGGESTED_RECYCLED_RATE)} per CCF` }],
    },
  }),
  serviceCharge: optional(
    moneyField({
      label: "Monthly service charge",
      hint: "From your bill. It is not in the published rates.",
      max: 1_000_000,
      suggestions: {
        label: "Or use a suggestion by meter size",
        note: FROM_2018,
        options: SUGGESTED_SERVICE_CHARGES.map(([size, value]) => ({
          value,
          label: `${size}-inch meter: ${formatPrice(value)}`,
        })),
      },
    }),
  ),
  specialArea: quantityField({
    label: "Play or food-growing area",
    hint: "The part of the landscape area that is parks, sports fields, golf course or edible plants. It earns extra water.",
    section: "special",
    unit: SQUARE_FOOT,
    max: 1_000_000_000,
  }),
  untreated: water({ label: "Untreated water used", section: "untreated" }),
  untreatedRate: price({
    label: "Price of untreated water, per CCF",
    hint: "From your bill.",
    section: "untreated",
    onlyIf: ({ untreated }) => isSet(untreated),
  }),
  outageDays: plainField({
    label: "Length of the outage",
    hint: "How long the utility could not deliver it.",
    section: "outage",
    oneOff: true,
    noun: "day|days",
    max: 366,
  }),
  outagePotable: water({
    label: "Potable water used during the outage",
    hint: "Part of the potable water above, not in addition to it.",
    section: "outage",
    oneOff: true,
  }),
  outageRate: price({
    label: "Discounted price, per CCF",
    hint: "The Tier 1 price on Schedule 1-DIM. Ask the utility.",
    section: "outage",
    oneOff: true,
  }),
  interpretation: interpretationField,
};
