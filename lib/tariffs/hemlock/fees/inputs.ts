import type { Section } from "../../../estimator/estimator.ts";
import { choiceField, interpretationField, yearField, yesNoField } from "../../../inputs/choice-fields.ts";
import { dateField } from "../../../inputs/date-fields.ts";
import { type FieldText, isSet, optional } from "../../../inputs/field.ts";
import { countField, moneyField, plainField } from "../../../inputs/number-fields.ts";
import { FEES } from "../rates.ts";

export const SECTIONS: Section[] = [
  { id: "moving-in", title: "I'm moving in or connecting", example: { newCustomer: "yes", turnOns: "1" } },
  {
    id: "late",
    title: "I paid late, or was shut off",
    example: { reconnection: "yes", overdue: "260", lateBills: "2" },
  },
  {
    id: "arrears",
    title: "I owe availability charges",
    example: { arrears: "1030.40", arrearsDue: "2026-01-31", arrearsPaid: "2026-05-01" },
  },
  { id: "watering", title: "I watered during restrictions", example: { contraventions: "3" } },
  {
    id: "extension",
    title: "The main does not reach my lot",
    example: { extensionApplication: "yes", extensionCost: "60000", extensionCustomers: "4" },
  },
];

const money = (text: FieldText) => moneyField({ ...text, max: 100_000_000 });

export const fields = {
  year: yearField(FEES.sets, "newest"),

  newCustomer: yesNoField({ label: "I am a new customer, as owner or tenant", section: "moving-in" }),
  connection: choiceField({
    label: "New connection",
    hint: "A curb stop is the utility's valve at your property line.",
    section: "moving-in",
    options: [
      { value: "none", label: "None needed" },
      { value: "curb-stop", label: "To an existing curb stop" },
      { value: "new", label: "A new line from the main" },
    ],
    fallback: "none",
  }),
  turnOns: countField({
    label: "Times you ask for the water to be turned on",
    hint: "Not charged on the day that a connection is installed.",
    section: "moving-in",
  }),
  shutOffs: countField({
    label: "Times you ask for it to be shut off",
    hint: "Monthly rates go on while you are away.",
    section: "moving-in",
  }),

  overdue: money({ label: "Unpaid bills", hint: "Before any late charges.", section: "late" }),
  lateBills: countField({ label: "Bills paid late", section: "late" }),
  returnedCheques: countField({ label: "Cheques returned by the bank", section: "late" }),
  reconnection: yesNoField({ label: "I was shut off for not paying, and want water back", section: "late" }),
  collectionVisits: optional(
    countField({
      label: "Visits to disconnect you",
      hint: "After a shut-off notice. If you were shut off, blank counts as one.",
      section: "late",
    }),
  ),
  detached: yesNoField({ label: "My connection was removed for breaking the terms", section: "late" }),

  arrears: money({ label: "Availability charges owing", section: "arrears" }),
  arrearsDue: dateField({ label: "Day they were due", section: "arrears" }),
  arrearsPaid: dateField({ label: "Day you will pay", section: "arrears" }),

  contraventions: countField({
    label: "Times you were caught this calendar year",
    hint: "Count the first time too, which may get a warning only.",
    section: "watering",
    max: 366,
  }),
  noWarning: yesNoField({
    label: "I was fined the first time, with no warning",
    section: "watering",
    onlyIf: ({ contraventions }) => isSet(contraventions),
  }),

  extensionApplication: yesNoField({
    label: "I am applying to extend service to my lot",
    section: "extension",
  }),
  extensionCost: money({
    label: "Cost of the new main",
    hint: "The utility's estimate, or what it cost if it is built.",
    section: "extension",
  }),
  extensionCustomers: countField({ label: "Customers sharing it, you included", section: "extension" }),
  extensionRole: choiceField({
    label: "Your part in it",
    section: "extension",
    options: [
      { value: "original", label: "One of the first applicants" },
      { value: "later", label: "Joining a main that others paid for" },
    ],
    fallback: "original",
  }),
  laterCustomers: countField({
    label: "Others who join within five years",
    hint: "Each one brings you a refund.",
    section: "extension",
    onlyIf: ({ extensionRole }) => extensionRole === "original",
  }),
  extensionAge: plainField({
    label: "Time since the first applicants paid",
    hint: "Only if you are joining a main that others paid for.",
    section: "extension",
    noun: "year|years",
    max: 200,
  }),
  interpretation: interpretationField,
};
