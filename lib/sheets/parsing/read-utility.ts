import { t } from "../../values/words.ts";
import { inOwnWords, type Sheet } from "../sheet.ts";
import { checkCharges } from "./doubts.ts";
import type { Findings } from "./findings.ts";
import { readCharges } from "./read-charges.ts";
import { readSeasons, readSets } from "./read-dates.ts";
import type { Reading } from "./read-figure.ts";
import { readQuestions } from "./read-questions.ts";
import { readTerms } from "./read-terms.ts";
import { inputsOf } from "./samples.ts";
import { allOf, type UtilityData } from "./schema.ts";
import { readTranslations } from "./translations.ts";

/** A sheet that describes a utility of its own. It can be priced only if `findings` has no fault afterwards. */
export function readUtility(findings: Findings, data: UtilityData): Sheet {
  const { publisher = "", name = publisher, region = "", document = t`Rates of ${publisher}` } = data;
  const terms = readTerms(findings, data);
  const known = {
    ...terms,
    sets: readSets(findings, data, document),
    seasons: readSeasons(findings, data.seasons),
    questions: readQuestions(findings, data.questions, terms),
    rates: {},
    words: readTranslations(findings, data),
  };
  const reading: Reading = { ...known, findings, leaves: [], used: new Set() };
  const charges = readCharges(reading, data.charges);
  checkCharges(reading, data, charges);
  if (!data.unit && (reading.used.has("use") || known.questions.some(({ type }) => type === "volume")))
    findings.fault(
      ["unit"],
      "Water is charged by volume, so the sheet needs its unit, such as m3, US gal or CCF. Add it.",
    );
  const own = (text: string): string => inOwnWords(known, text);
  return {
    ...known,
    name: own(name),
    questions: known.questions.map((each) => ({
      ...each,
      label: own(each.label),
      hint: each.hint && own(each.hint),
    })),
    description: data.description
      ? own(data.description)
      : t`Estimate your bill from ${publisher}, line by line.`,
    publisher,
    document,
    region,
    places: allOf(data.places),
    charges,
    notes: [...new Set(allOf(data.notes))].map(own),
    example: inputsOf(data.samples?.[0]?.inputs),
  };
}
