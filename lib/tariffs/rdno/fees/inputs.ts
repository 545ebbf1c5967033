import type { Section } from "../../../estimator/estimator.ts";
import { choiceField, interpretationField, yearField, yesNoField } from "../../../inputs/choice-fields.ts";
import { type FieldText, isSet, optional } from "../../../inputs/field.ts";
import { countField, moneyField, plainField, quantityField } from "../../../inputs/number-fields.ts";
import { CUBIC_METRE, SQUARE_METRE } from "../../../values/units.ts";
import { t } from "../../../values/words.ts";
import { BYLAW } from "../bylaw.ts";
import { SERVICE_AREAS } from "../service-areas.ts";

export const SECTIONS: Section[] = [
  {
    id: "building",
    title: t`I'm building or subdividing`,
    example: { capitalCost: "350000", planSheets: "3" },
  },
  {
    id: "connecting",
    title: t`I'm connecting a property`,
    example: { serviceArea: "whitevale", connection: "single-family", units: "1" },
  },
  {
    id: "hydrant",
    title: t`I need water from a hydrant`,
    example: { hydrants: "1", hydrantDays: "10", hydrantUse: "40" },
  },
  { id: "visit", title: t`I need a meter, a visit or other work`, example: { meterInspections: "1" } },
  { id: "unauthorised", title: t`Water was used without permission`, example: { hydrantTamperingDays: "1" } },
];

const MAX_COST = 10_000_000_000;

/** The direct cost of work that one of the named answers asked for. */
function costOf(label: string, section: string, ...asked: [string, ...string[]]) {
  return optional(
    moneyField({
      label,
      hint: t`The district's quote for labour, materials and contractors, before its overhead. Leave blank if you have none.`,
      section,
      max: MAX_COST,
      onlyIf: (values) => asked.some((name) => isSet(values[name])),
      otherwise: t`Ask for this work first (${asked[0]}), or clear its cost.`,
    }),
  );
}

function forConnection(...kinds: string[]): Partial<FieldText> {
  return {
    section: "connecting",
    onlyIf: ({ connection }) => kinds.includes(String(connection)),
    otherwise: t`This counts only for these connections: ${kinds.join(", ")}. Choose one, or clear it.`,
  };
}

const building = {
  capitalCost: moneyField({
    label: t`Cost of the water and sewer works`,
    hint: t`With engineering and contingency. The inspection fee is a share of it.`,
    section: "building",
    max: MAX_COST,
  }),
  planSheets: countField({
    label: t`Plan sheets for review`,
    hint: t`The fee covers up to two reviews.`,
    section: "building",
  }),
  subdivisionLots: countField({ label: t`Lots created by subdivision`, section: "building" }),
  siteInspections: countField({
    label: t`Site inspections`,
    hint: t`Charged only where there is no plan review or works inspection.`,
    section: "building",
  }),
  proofOfWater: countField({
    label: t`Proof-of-water reviews`,
    hint: t`Evidence of a drinking water supply, as for a building permit.`,
    section: "building",
  }),
  latecomerAgreements: countField({
    label: t`Latecomer agreements`,
    hint: t`To recover part of your cost from those who connect later.`,
    section: "building",
  }),
  localAreaBylaws: countField({ label: t`Bylaws to create or change a service area`, section: "building" }),
  inquiry: yesNoField({ label: t`I want an early concept reviewed`, section: "building" }),
  inquiryCost: costOf(t`Direct cost of the review`, "building", "inquiry"),
  modelling: yesNoField({ label: t`The project needs hydraulic modelling`, section: "building" }),
  modellingCost: costOf(t`Direct cost of the modelling`, "building", "modelling"),
};

const connecting = {
  connection: optional(
    choiceField({
      label: t`What you are connecting`,
      hint: t`Leave blank if its connection fee was paid before.`,
      section: "connecting",
      options: [
        { value: "single-family", label: t`Single-family homes` },
        { value: "multi-family", label: t`A multi-family building` },
        { value: "institutional", label: t`An institutional building` },
        { value: "commercial", label: t`A commercial building` },
        { value: "industrial", label: t`An industrial building` },
      ],
    }),
  ),
  units: countField({
    label: t`Homes or lots to connect`,
    ...forConnection("single-family", "multi-family"),
  }),
  floorArea: quantityField({
    label: t`Gross floor area`,
    unit: SQUARE_METRE,
    max: 10_000_000,
    ...forConnection("institutional", "commercial", "industrial"),
  }),
  separateLots: yesNoField({
    label: t`Each home is on its own lot`,
    section: "connecting",
    onlyIf: ({ serviceArea, connection }) =>
      serviceArea === "mabel-lake-water" && connection === "single-family",
  }),
  connectionCost: {
    ...costOf(t`Direct cost of the Mabel Lake connection`, "connecting", "connection"),
    onlyIf: ({ serviceArea, connection, units, separateLots }: Readonly<Record<string, unknown>>) =>
      serviceArea === "mabel-lake-water" &&
      connection !== undefined &&
      (connection !== "single-family" || (Number(units) > 1 && !separateLots)),
    otherwise: t`Only Mabel Lake water charges a connection at cost, and not for one home on a lot. Clear this cost.`,
  },
  serviceApplications: countField({
    label: t`Service applications`,
    hint: t`Not charged with a subdivision application.`,
    section: "connecting",
  }),
  connectionInspections: countField({
    label: t`Inspections of the connection`,
    hint: t`Give two business days' notice.`,
    section: "connecting",
  }),
  construction: yesNoField({ label: t`A pipe must be laid from the main to my lot`, section: "connecting" }),
  constructionCost: costOf(t`Direct cost of laying the pipe`, "connecting", "construction"),
  disconnection: yesNoField({
    label: t`An old connection must be closed at the main`,
    section: "connecting",
  }),
  disconnectionCost: costOf(t`Direct cost of closing it`, "connecting", "disconnection"),
};

const hydrant = {
  hydrants: countField({ label: t`Hydrants or standpipes`, section: "hydrant" }),
  hydrantDays: plainField({
    label: t`Length of the permit`,
    hint: t`Part of a week counts as a whole one.`,
    section: "hydrant",
    noun: "day|days",
    max: 3660,
  }),
  hydrantUse: quantityField({
    label: t`Water taken`,
    section: "hydrant",
    unit: CUBIC_METRE,
    max: 10_000_000,
  }),
  hydrantMaintenance: yesNoField({
    label: t`A qualified provider is only servicing a private hydrant`,
    hint: t`This does not cover flushing, or any other use of the water.`,
    section: "hydrant",
  }),
};

const unauthorised = {
  meterTampering: countField({
    label: t`Times or days that a meter was tampered with`,
    section: "unauthorised",
  }),
  hydrantTamperingDays: countField({
    label: t`Days of hydrant tampering`,
    hint: t`Add up the days for each hydrant. Part of a day counts whole.`,
    section: "unauthorised",
  }),
  unapprovedDeviceDays: countField({
    label: t`Days of using a hydrant or device without approval`,
    hint: t`Add up the days for each device. Part of a day counts whole.`,
    section: "unauthorised",
  }),
  unauthorisedTurns: countField({
    label: t`Times the service was turned on or off without an operator`,
    hint: t`Each also brings an operator's visit.`,
    section: "unauthorised",
  }),
  systemTampering: yesNoField({ label: t`The system was damaged or tampered with`, section: "unauthorised" }),
  systemTamperingCost: costOf(t`Direct cost of the repair`, "unauthorised", "systemTampering"),
  offenceDays: countField({
    label: t`Offences taken to court`,
    hint: t`Each day that an offence goes on counts as one.`,
    section: "unauthorised",
  }),
};

const visit = {
  newMeter: yesNoField({ label: t`I am buying a meter`, section: "visit" }),
  newMeterCost: costOf(t`Direct cost of the meter`, "visit", "newMeter"),
  meterInspections: countField({ label: t`Meter inspections`, section: "visit" }),
  meterTests: countField({ label: t`Meter tests`, section: "visit" }),
  obstructedPeriods: countField({
    label: t`Bills for which the meter could not be reached`,
    hint: t`Counted from 30 days after a written warning.`,
    section: "visit",
  }),
  backflowReports: countField({
    label: t`Backflow test reports for the district to enter`,
    hint: t`Free when your tester enters them online.`,
    section: "visit",
  }),
  operatorVisits: countField({
    label: t`Operator visits`,
    hint: t`To turn water on or off, take a sample or re-read a meter.`,
    section: "visit",
  }),
  operatorCost: costOf(t`Direct cost of each visit`, "visit", "operatorVisits", "unauthorisedTurns"),
  directCost: moneyField({
    label: t`Direct cost of any other work`,
    hint: t`The district's quote, before its overhead.`,
    section: "visit",
    max: MAX_COST,
  }),
};

export const fields = {
  year: yearField(BYLAW.sets, "newest"),
  serviceArea: optional(
    choiceField({
      label: t`Service area`,
      hint: t`Needed for a connection. Most other fees are the same everywhere.`,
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
