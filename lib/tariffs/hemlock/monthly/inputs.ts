import { choiceField } from "../../../inputs/choice-fields.ts";
import { dateField, monthField, serviceDateFields } from "../../../inputs/date-fields.ts";
import { optional } from "../../../inputs/field.ts";
import { countField, plainField } from "../../../inputs/number-fields.ts";

export const fields = {
  month: monthField({
    label: "Month of service",
    hint: "Any month from September 2024 on, such as June 2027.",
  }),
  kind: choiceField({
    label: "Kind of property",
    options: [
      { value: "home", label: "Home or condominium" },
      { value: "bunkhouse", label: "Bunkhouse" },
      { value: "commercial-large", label: "Large business" },
      { value: "commercial-low", label: "Low-use business" },
      { value: "condo-common", label: "Condominium common areas" },
    ],
  }),
  bedrooms: countField({
    label: "Bedrooms",
    hint: "In your own condominium, townhouse or side of a duplex. For a house, count any suites too. Up to three cost the same.",
    max: 1000,
    onlyIf: ({ kind }) => kind === "home",
  }),
  otherSideBedrooms: optional(
    countField({
      label: "Bedrooms in the other side",
      hint: "Each side of a side-by-side duplex is priced as its own home.",
      section: "duplex",
      max: 1000,
      onlyIf: ({ kind }) => kind === "home",
    }),
  ),
  beds: countField({
    label: "Beds",
    hint: "In the whole complex.",
    onlyIf: ({ kind }) => kind === "bunkhouse",
  }),
  billDate: dateField({ label: "Date on your bill", hint: "Optional. Gives the day it is due." }),
  ...serviceDateFields,
  outageHours: plainField({
    label: "Time without water in this month",
    hint: "One unbroken interruption of more than 48 hours earns a rebate.",
    section: "outage",
    oneOff: true,
    noun: "hour|hours",
    max: 744,
  }),
  wholeOutageHours: optional(
    plainField({
      label: "Length of the whole interruption",
      hint: "Only if it began in an earlier month, or ran on into the next.",
      section: "outage",
      oneOff: true,
      noun: "hour|hours",
      max: 8784,
    }),
  ),
};
