import { custom, superRefine, type ZodMiniType } from "zod/mini";
import type { EstimateResult } from "@/lib/estimator/estimate.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { runEstimator } from "@/lib/estimator/run-estimator.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import type { Day } from "@/lib/values/calendar.ts";
import { problemsOf } from "@/lib/values/refusal.ts";
import { type Entries, toTexts } from "./entries.ts";
import { examplesAmong } from "./examples.ts";
import { type FormValues, fromValues, keyOf } from "./form-values.ts";

/** A form's state, and the bill that it gives. */
export interface PricedForm {
  entries: Entries;
  /** The inputs that count. */
  texts: Texts;
  /** The names of those that are still the worked example's. */
  examples: string[];
  result: EstimateResult;
}

export type Price = (values: FormValues) => PricedForm;

/** The schema and the page both ask for each change's bill. Remembering the last one prices it once. */
export function pricerFor(estimator: Estimator, today: Day): Price {
  let last: { key: string; priced: PricedForm } | undefined;
  return (values) => {
    const key = JSON.stringify(values);
    if (last?.key !== key) {
      const entries = structuredClone(fromValues(values));
      const texts = toTexts(estimator, entries);
      const examples = examplesAmong(texts, entries);
      const result = runEstimator(estimator, texts, { today, examples });
      last = { key, priced: { entries, texts, examples, result } };
    }
    return last.priced;
  };
}

/**
 * An estimator's zod schema. Its issues are the library's own problems, those that only the tariff's rules can find
 * included, so a form can never disagree with a link or the command.
 */
export function formSchema(price: Price, blanksAllowed = false): ZodMiniType<FormValues, FormValues> {
  return custom<FormValues>().check(
    superRefine((values, context) => {
      for (const { input, message, missing } of problemsOf(price(values).result)) {
        if (missing && blanksAllowed) continue;
        context.addIssue({ code: "custom", path: ["entries", keyOf(input)], message });
      }
    }),
  );
}
