import { choiceField, simplifyName, yearField, yesNoField } from "../../inputs/choice-fields.ts";
import { dateField } from "../../inputs/date-fields.ts";
import { type FieldText, required } from "../../inputs/field.ts";
import { quantityField } from "../../inputs/number-fields.ts";
import { ACRE, ACRE_FOOT } from "../../values/units.ts";
import { SCHEDULES } from "./rates.ts";

const districts = [
  ...new Set(
    SCHEDULES.flatMap(({ rows }) =>
      Object.keys(rows).flatMap((key) => /^district(\d+)$/.exec(key)?.[1] ?? []),
    ),
  ),
];

const water = (text: FieldText) => quantityField({ ...text, unit: ACRE_FOOT, max: 10_000_000 });

export const fields = {
  year: yearField(
    SCHEDULES.flatMap(({ sets }) => sets),
    "required",
  ),
  area: required(
    quantityField({
      label: "Size of the parcel",
      hint: "From your district bill or the assessor's map. Each parcel is priced on its own.",
      unit: ACRE,
      positive: true,
      max: 1_000_000,
    }),
  ),
  use: water({
    label: "Water used this season",
    hint: "For the whole parcel, not per acre. Leave blank if you enter each period below.",
  }),
  useToMay: water({ label: "Water used up to 31 May", section: "periods" }),
  useJunJul: water({ label: "Water used in June and July", section: "periods" }),
  useFromAug: water({ label: "Water used from 1 August", section: "periods" }),
  drought: yesNoField({
    label: "Add the drought surcharge",
    hint: "It is charged only when the district declares it.",
    section: "extras",
  }),
  annexed: yesNoField({
    label: "This is a “Tier 2 annexed” property",
    hint: "It pays one flat price for all its water.",
    section: "extras",
  }),
  improvementDistrict: choiceField({
    label: "Improvement district",
    hint: "Its number is on your bill, if you are in one.",
    section: "extras",
    options: [
      { value: "none", label: "None" },
      ...districts.map((value) => ({ value, label: `No. ${value}` })),
    ],
    fallback: "none",
    simplify: (text) =>
      simplifyName(text)
        .replace(/^(no|0)$/, "none")
        .replace(/^(no\.?|#|id)(?=\d)/, ""),
  }),
  billDate: dateField({
    label: "Date on your water statement",
    hint: "Gives the day it is due.",
    section: "late",
  }),
  lateFirst: yesNoField({ label: "I paid the first instalment late", section: "late", oneOff: true }),
  lateSecond: yesNoField({ label: "I paid the second instalment late", section: "late", oneOff: true }),
  lateWater: yesNoField({
    label: "I paid my water charges late",
    hint: "For 2018, that means after 2 January 2019.",
    section: "late",
    oneOff: true,
  }),
};
