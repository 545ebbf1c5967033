import { type Charge, ifAny, once } from "../../../billing/charge.ts";
import type { RateLookup } from "../../../billing/rates.ts";
import { defineEstimator } from "../../../estimator/estimator.ts";
import { yesNoField } from "../../../inputs/choice-fields.ts";
import type { Values } from "../../../inputs/field.ts";
import { countField } from "../../../inputs/number-fields.ts";
import { refuse } from "../../../values/refusal.ts";
import { PAYMENT_TERMS, TARIFF } from "../bylaw.ts";
import { HOME, homesField, regularBill, regularFields, SECTIONS } from "../regular-bill.ts";
import { SEWER, WATER } from "./rates.ts";

const billsPerYear = 1;

const fields = regularFields({
  water: yesNoField({ label: "I have water service" }),
  sewer: yesNoField({ label: "I have sewer service" }),
  units: homesField,
  apartments: countField({
    label: "Apartments",
    hint: "On one storey of a larger building, with up to two bedrooms. Do not count them as homes too.",
    section: "other",
  }),
  campsites: countField({
    label: "Campsites and cabins",
    hint: "At Club Kingfisher or the Mabel Lake Holiday Centre.",
    section: "other",
  }),
  golfCourse: yesNoField({ label: "This is the golf course", section: "other" }),
});

type Item = "Base" | "GolfCourse" | "Home" | "Apartment" | "Campsite";

function service(name: string, values: Values<typeof fields>, rate: RateLookup<Item>): Charge[] {
  return [
    once(`${name} base fee`, "parcel", rate("Base")),
    ...(values.golfCourse ? [once(`${name} for the golf course`, "year", rate("GolfCourse"))] : []),
    ...ifAny(`${name} for homes`, values.units, HOME, () => rate("Home")),
    ...ifAny(`${name} for apartments`, values.apartments, "apartment|apartments", () => rate("Apartment")),
    ...ifAny(`${name} for campsites`, values.campsites, "campsite|campsites", () => rate("Campsite")),
  ];
}

export default defineEstimator({
  id: "mabel-lake",
  name: "Mabel Lake water and sewer",
  description: "The yearly bill for a home, apartment, campground or the golf course.",
  tariff: TARIFF,
  places: ["Mabel Lake", "Kingfisher"],
  fields,
  sections: [{ id: "other", title: "Apartments, campsites or the golf course" }, ...SECTIONS],
  example: () => ({ water: "yes", sewer: "yes", units: "1" }),
  tables: [WATER, SEWER, PAYMENT_TERMS],
  billsPerYear,
  calculate(values, book) {
    if (!values.water && !values.sewer) refuse("water", "Choose water service, sewer service or both.");
    const [water, sewer] = [book.open(WATER, values.year), book.open(SEWER, values.year)];
    return regularBill(values, book, {
      billsPerYear,
      fixed: [
        ...(values.water ? service("Water", values, (item) => water(`water${item}`)) : []),
        ...(values.sewer ? service("Sewer", values, (item) => sewer(`sewer${item}`)) : []),
      ],
      assumptions: [
        "The base fee is charged once per parcel for each service. Apartment and campsite rates replace the home rate.",
      ],
    });
  },
});
