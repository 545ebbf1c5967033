import { choiceField, interpretationField, yearField } from "../../../inputs/choice-fields.ts";
import { type FieldText, optional, required } from "../../../inputs/field.ts";
import { moneyField, plainField, quantityField } from "../../../inputs/number-fields.ts";
import { CUBIC_METRE } from "../../../values/units.ts";
import { t } from "../../../values/words.ts";
import { BYLAW } from "../bylaw.ts";
import { SERVICE_AREAS } from "../service-areas.ts";

const water = (text: FieldText) => required(quantityField({ ...text, unit: CUBIC_METRE, max: 10_000_000 }));
const found =
  (...findings: string[]): FieldText["onlyIf"] =>
  ({ finding }) =>
    findings.includes(String(finding));

export const fields = {
  year: yearField(BYLAW.sets, "newest"),
  serviceArea: choiceField({
    label: t`Service area`,
    options: SERVICE_AREAS.filter(({ value }) => value !== "mabel-lake-sewer"),
    fallback: "silver-star",
  }),
  request: choiceField({
    label: t`What you asked for`,
    options: [
      { value: "test", label: t`A test of the meter` },
      { value: "re-read", label: t`A second reading` },
    ],
    fallback: "test",
  }),
  operatorCost: optional(
    moneyField({
      label: t`Direct cost of the visit`,
      hint: t`Before the district's overhead. Leave blank if you do not know it.`,
      max: 1_000_000,
      onlyIf: ({ request }) => request === "re-read",
    }),
  ),
  finding: choiceField({
    label: t`What was found`,
    hint: t`Try each one to see what you stand to gain or lose.`,
    options: [
      { value: "accurate", label: t`Nothing was wrong` },
      { value: "misread", label: t`The meter works, but was misread` },
      { value: "over", label: t`The meter counts too much` },
      { value: "under", label: t`The meter counts too little` },
    ],
  }),
  recordedUse: water({
    label: t`Water you were billed for`,
    hint: t`While the readings were wrong.`,
    onlyIf: found("misread", "over", "under"),
  }),
  actualUse: water({ label: t`Water by the correct reading`, onlyIf: found("misread") }),
  errorPercent: required(
    plainField({
      label: t`How far off the meter is`,
      hint: t`From the test report.`,
      noun: "%",
      positive: true,
      max: 100,
      onlyIf: found("over", "under"),
    }),
  ),
  months: optional(
    plainField({
      label: t`Months that this water covers`,
      hint: t`Only the last six are corrected. Leave blank for six or fewer.`,
      noun: "month|months",
      positive: true,
      max: 600,
      onlyIf: found("misread", "over", "under"),
    }),
  ),
  interpretation: interpretationField,
};
