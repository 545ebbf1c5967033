import { t } from "../../values/words.ts";
import { volumeField } from "../pricing/fields.ts";
import { inOwnWords, type Sheet } from "../sheet.ts";
import type { SheetContext } from "./context.ts";
import { checkCharges } from "./doubts.ts";
import type { Cursor } from "./cursor.ts";
import { readBrand } from "./read-brand.ts";
import { readCharges } from "./read-charges.ts";
import { readSeasons, readSets } from "./read-dates.ts";
import { readIrrigation } from "./read-irrigation.ts";
import { readPayment } from "./read-payment.ts";
import { readQuestions } from "./read-questions.ts";
import { readTerms } from "./read-terms.ts";
import { inputsOf } from "./samples.ts";
import { allOf, type UtilityData } from "./schema.ts";
import { readTranslations } from "./translations.ts";

/** A sheet that describes a utility of its own. It can be priced only if `top` has no problem afterwards. */
export function readUtility(top: Cursor, data: UtilityData): Sheet {
  const { publisher = "", name = publisher, region = "", document = t`Rates of ${publisher}` } = data;
  const terms = readTerms(top, data);
  const known = {
    ...terms,
    sets: readSets(top, data, document),
    seasons: readSeasons(top.at("seasons"), data.seasons),
    questions: readQuestions(top.at("questions"), data.questions, terms),
    rates: {},
    words: readTranslations(top, data),
  };
  const context: SheetContext = { ...known, leaves: [], keys: new Map(), used: new Set() };
  const charges = readCharges(context, top.at("charges"), data.charges);
  checkCharges(context, top, data, charges);
  if (!data.unit && (context.used.has("use") || known.questions.some(({ type }) => type === "volume")))
    top
      .at("unit")
      .problem("Water is charged by volume, so the sheet needs its unit, such as m3, US gal or CCF. Add it.");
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
    irrigation: readIrrigation(top, data, { ...known, charges }),
    notes: [...new Set(allOf(data.notes))].map(own),
    example: top.at("opensBlank").yes(data.opensBlank)
      ? undefined
      : inputsOf(data.example ?? data.samples?.[0]?.inputs),
    minimumUse: top
      .at("minimumUse")
      .read(data.minimumUse, volumeField(known, { label: "" }))
      ?.toFixed(),
    hints: { use: data.useHint && own(data.useHint), dates: data.datesHint && own(data.datesHint) },
    brand: readBrand(top, data),
    ...readPayment(top, data, known.questions),
  };
}
