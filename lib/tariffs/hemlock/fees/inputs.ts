import type { Section } from "../../../estimator/estimator.ts";
import { choiceField, interpretationField, yearField, yesNoField } from "../../../inputs/choice-fields.ts";
import { dateField } from "../../../inputs/date-fields.ts";
import { type FieldText, isSet, optional } from "../../../inputs/field.ts";
import { countField, moneyField, plainField } from "../../../inputs/number-fields.ts";
import { t } from "../../../values/words.ts";
import { FEES } from "../rates.ts";

export const SECTIONS: Section[] = [
  { id: "moving-in", title: t`I'm moving in or connecting`, example: { newCustomer: "yes", turnOns: "1" } },
  {
    id: "late",
    title: t`I paid late, or was shut off`,
    example: { reconnection: "yes", overdue: "260", lateBills: "2" },
  },
  {
    id: "arrears",
    title: t`I owe availability charges`,
    example: { arrears: "1030.40", arrearsDue: "2026-01-31", arrearsPaid: "2026-05-01" },
  },
  { id: "watering", title: t`I watered during restrictions`, example: { contraventions: "3" } },
  {
    id: "extension",
    title: t`The main does not reach my lot`,
    example: { extensionApplication: "yes", extensionCost: "60000", extensionCustomers: "4" },
  },
];

const money = (text: FieldText) => moneyField({ ...text, max: 100_000_000 });

export const fields = {
  year: yearField(FEES.sets, "newest"),

  newCustomer: yesNoField({ label: t`I am a new customer, as owner or tenant`, section: "moving-in" }),
  connection: choiceField({
    label: t`New connection`,
    hint: t`A curb stop is the utility's valve at your property line.`,
    section: "moving-in",
    options: [
      { value: "none", label: t`None needed` },
      { value: "curb-stop", label: t`To an existing curb stop` },
      { value: "new", label: t`A new line from the main` },
    ],
    fallback: "none",
  }),
  turnOns: countField({
    label: t`Times you ask for the water to be turned on`,
    hint: t`Not charged on the day that a connection is installed.`,
    section: "moving-in",
  }),
  shutOffs: countField({
    label: t`Times you ask for it to be shut off`,
    hint: t`Monthly rates go on while you are away.`,
    section: "moving-in",
  }),

  overdue: money({ label: t`Unpaid bills`, hint: t`Before any late charges.`, section: "late" }),
  lateBills: countField({ label: t`Bills paid late`, section: "late" }),
  returnedCheques: countField({ label: t`Cheques returned by the bank`, section: "late" }),
  reconnection: yesNoField({ label: t`I was shut off for not paying, and want water back`, section: "late" }),
  collectionVisits: optional(
    countField({
      label: t`Visits to disconnect you`,
      hint: t`After a shut-off notice. If you were shut off, blank counts as one.`,
      section: "late",
    }),
  ),
  detached: yesNoField({ label: t`My connection was removed for breaking the terms`, section: "late" }),

  arrears: money({ label: t`Availability charges owing`, section: "arrears" }),
  arrearsDue: dateField({ label: t`Day they were due`, section: "arrears" }),
  arrearsPaid: dateField({ label: t`Day you will pay`, section: "arrears" }),

  contraventions: countField({
    label: t`Times you were caught this calendar year`,
    hint: t`Count the first time too, which may get a warning only.`,
    section: "watering",
    max: 366,
  }),
  noWarning: yesNoField({
    label: t`I was fined the first time, with no warning`,
    section: "watering",
    onlyIf: ({ contraventions }) => isSet(contraventions),
  }),

  extensionApplication: yesNoField({
    label: t`I am applying to extend service to my lot`,
    section: "extension",
  }),
  extensionCost: money({
    label: t`Cost of the new main`,
    hint: t`The utility's estimate, or what it cost if it is built.`,
    section: "extension",
  }),
  extensionCustomers: countField({ label: t`Customers sharing it, you included`, section: "extension" }),
  extensionRole: choiceField({
    label: t`Your part in it`,
    section: "extension",
    options: [
      { value: "original", label: t`One of the first applicants` },
      { value: "later", label: t`Joining a main that others paid for` },
    ],
    fallback: "original",
  }),
  laterCustomers: countField({
    label: t`Others who join within five years`,
    hint: t`Each one brings you a refund.`,
    section: "extension",
    onlyIf: ({ extensionRole }) => extensionRole === "original",
  }),
  extensionAge: plainField({
    label: t`Time since the first applicants paid`,
    hint: t`Only if you are joining a main that others paid for.`,
    section: "extension",
    noun: "year|years",
    max: 200,
  }),
  interpretation: interpretationField,
};
