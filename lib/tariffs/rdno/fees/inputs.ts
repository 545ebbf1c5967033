import type { Section } from "../../../estimator/estimator.ts";
import { choiceField, interpretationField, yearField, yesNoField } from "../../../inputs/choice-fields.ts";
import { type FieldText, isSet, optional } from "../../../inputs/field.ts";
import { countField, moneyField, plainField, quantityField } from "../../../inputs/number-fields.ts";
import { CUBIC_METRE, SQUARE_METRE } from "../../../values/units.ts";
import { BYLAW } from "../bylaw.ts";
import { SERVICE_AREAS } from "../service-areas.ts";

export const SECTIONS: Section[] = [
  {
    id: "building",
    title: "I'm building or subdividing",
    example: { capitalCost: "350000", planSheets: "3" },
  },
  {
    id: "connecting",
    title: "I'm connecting a property",
    example: { serviceArea: "whitevale", connection: "single-family", units: "1" },
  },
  {
    id: "hydrant",
    title: "I need water from a hydrant",
    example: { hydrants: "1", hydrantDays: "10", hydrantUse: "40" },
  },
  { id: "visit", title: "I need a meter, a visit or other work", example: { meterInspections: "1" } },
  { id: "unauthorised", title: "Water was used without permission", example: { hydrantTamperingDays: "1" } },
];

const MAX_COST = 10_000_000_000;

/** The direct cost of work that one of the named answers asked for. */
function costOf(work: string, section: string, ...asked: string[]) {
  return optional(
    moneyField({
      label: `Direct cost of ${work}`,
      hint: "The district's quote for labour, materials and contractors, before its overhead. Leave blank if you have none.",
      section,
      max: MAX_COST,
      onlyIf: (values) => asked.some((name) => isSet(values[name])),
      otherwise: `Ask for ${work} first (${asked[0]}), or clear this cost.`,
    }),
  );
}

function forConnection(...kinds: string[]): Partial<FieldText> {
  return {
    section: "connecting",
    onlyIf: ({ connection }) => kinds.includes(String(connection)),
    otherwise: `This counts only for these connections: ${kinds.join(", ")}. Choose one, or clear it.`,
  };
}

const building = {
  capitalCost: moneyField({
    label: "Cost of the water and sewer works",
    hint: "With engineering and contingency. The inspection fee is a share of it.",
    section: "building",
    max: MAX_COST,
  }),
  planSheets: countField({
    label: "Plan sheets for review",
    hint: "The fee covers up to two reviews.",
    section: "building",
  }),
  subdivisionLots: countField({ label: "Lots created by subdivision", section: "building" }),
  siteInspections: countField({
    label: "Site inspections",
    hint: "Charged only where there is no plan review or works inspection.",
    section: "building",
  }),
  proofOfWater: countField({
    label: "Proof-of-water reviews",
    hint: "Evidence of a drinking water supply, as for a building permit.",
    section: "building",
  }),
  latecomerAgreements: countField({
    label: "Latecomer agreements",
    hint: "To recover part of your cost from those who connect later.",
    section: "building",
  }),
  localAreaBylaws: countField({ label: "Bylaws to create or change a service area", section: "building" }),
  inquiry: yesNoField({ label: "I want an early concept reviewed", section: "building" }),
  inquiryCost: costOf("the review", "building", "inquiry"),
  modelling: yesNoField({ label: "The project needs hydraulic modelling", section: "building" }),
  modellingCost: costOf("the modelling", "building", "modelling"),
};

const connecting = {
  connection: optional(
    choiceField({
      label: "What you are connecting",
      hint: "Leave blank if its connection fee was paid before.",
      section: "connecting",
      options: [
        { value: "single-family", label: "Single-family homes" },
        { value: "multi-family", label: "A multi-family building" },
        { value: "institutional", label: "An institutional building" },
        { value: "commercial", label: "A commercial building" },
        { value: "industrial", label: "An industrial building" },
      ],
    }),
  ),
  units: countField({ label: "Homes or lots to connect", ...forConnection("single-family", "multi-family") }),
  floorArea: quantityField({
    label: "Gross floor area",
    unit: SQUARE_METRE,
    max: 10_000_000,
    ...forConnection("institutional", "commercial", "industrial"),
  }),
  separateLots: yesNoField({
    label: "Each home is on its own lot",
    section: "connecting",
    onlyIf: ({ serviceArea, connection }) =>
      serviceArea === "mabel-lake-water" && connection === "single-family",
  }),
  connectionCost: {
    ...costOf("the Mabel Lake connection", "connecting", "connection"),
    onlyIf: ({ serviceArea, connection, units, separateLots }: Readonly<Record<string, unknown>>) =>
      serviceArea === "mabel-lake-water" &&
      connection !== undefined &&
      (connection !== "single-family" || (Number(units) > 1 && !separateLots)),
    otherwise:
      "Only Mabel Lake water charges a connection at cost, and not for one home on a lot. Clear this cost.",
  },
  serviceApplications: countField({
    label: "Service applications",
    hint: "Not charged with a subdivision application.",
    section: "connecting",
  }),
  connectionInspections: countField({
    label: "Inspections of the connection",
    hint: "Give two business days' notice.",
    section: "connecting",
  }),
  construction: yesNoField({ label: "A pipe must be laid from the main to my lot", section: "connecting" }),
  constructionCost: costOf("laying the pipe", "connecting", "construction"),
  disconnection: yesNoField({ label: "An old connection must be closed at the main", section: "connecting" }),
  disconnectionCost: costOf("closing it", "connecting", "disconnection"),
};

const hydrant = {
  hydrants: countField({ label: "Hydrants or standpipes", section: "hydrant" }),
  hydrantDays: plainField({
    label: "Length of the permit",
    hint: "Part of a week counts as a whole one.",
    section: "hydrant",
    noun: "day|days",
    max: 3660,
  }),
  hydrantUse: quantityField({ label: "Water taken", section: "hydrant", unit: CUBIC_METRE, max: 10_000_000 }),
  hydrantMaintenance: yesNoField({
    label: "A qualified provider is only servicing a private hydrant",
    hint: "This does not cover flushing, or any other use of the water.",
    section: "hydrant",
  }),
};

const unauthorised = {
  meterTampering: countField({
    label: "Times or days that a meter was tampered with",
    section: "unauthorised",
  }),
  hydrantTamperingDays: countField({
    label: "Days of hydrant tampering",
    hint: "Add up the days for each hydrant. Part of a day counts whole.",
    section: "unauthorised",
  }),
  unapprovedDeviceDays: countField({
    label: "Days of using a hydrant or device without approval",
    hint: "Add up the days for each device. Part of a day counts whole.",
    section: "unauthorised",
  }),
  unauthorisedTurns: countField({
    label: "Times the service was turned on or off without an operator",
    hint: "Each also brings an operator's visit.",
    section: "unauthorised",
  }),
  systemTampering: yesNoField({ label: "The system was damaged or tampered with", section: "unauthorised" }),
  systemTamperingCost: costOf("the repair", "unauthorised", "systemTampering"),
  offenceDays: countField({
    label: "Offences taken to court",
    hint: "Each day that an offence goes on counts as one.",
    section: "unauthorised",
  }),
};

const visit = {
  newMeter: yesNoField({ label: "I am buying a meter", section: "visit" }),
  newMeterCost: costOf("the meter", "visit", "newMeter"),
  meterInspections: countField({ label: "Meter inspections", section: "visit" }),
  meterTests: countField({ label: "Meter tests", section: "visit" }),
  obstructedPeriods: countField({
    label: "Bills for which the meter could not be reached",
    hint: "Counted from 30 days after a written warning.",
    section: "visit",
  }),
  backflowReports: countField({
    label: "Backflow test reports for the district to enter",
    hint: "Free when your tester enters them online.",
    section: "visit",
  }),
  operatorVisits: countField({
    label: "Operator visits",
    hint: "To turn water on or off, take a sample or re-read a meter.",
    section: "visit",
  }),
  operatorCost: costOf("each visit", "visit", "operatorVisits", "unauthorisedTurns"),
  directCost: moneyField({
    label: "Direct cost of any other work",
    hint: "The district's quote, before its overhead.",
    section: "visit",
    max: MAX_COST,
  }),
};

export const fields = {
  year: yearField(BYLAW.sets, "newest"),
  serviceArea: optional(
    choiceField({
      label: "Service area",
      hint: "Needed for a connection. Most other fees are the same everywhere.",
      options: SERVICE_AREAS,
    }),
  ),
  ...building,
  ...connecting,
  ...hydrant,
  ...unauthorised,
  ...visit,
  interpretation: interpretationField,
};
