import { useCallback, useEffect, useMemo } from "react";
import { useForm, useWatch } from "react-hook-form";
import { textOf, type Texts } from "@/lib/inputs/field.ts";
import type { Problem } from "@/lib/values/refusal.ts";
import { afterPaint } from "../ui/after-paint.ts";
import type { Answer } from "./field-input.tsx";
import { byKey, byName, keyOf, nameOf } from "./form-keys.ts";
import type { Check } from "./form-schema.ts";

export interface CheckedForm {
  texts: Texts;
  problems: Problem[];
  /** The names that have been answered since the form opened. */
  touched: string[];
  answer: Answer;
  /** Opens the form afresh on other texts. */
  reset: (texts: Texts) => void;
  /** The form's names as of this moment, or those that still hold what it opened on. */
  names: (only?: "untouched") => string[];
}

/** A flat form of texts, held by react-hook-form. `check` should keep its identity between renders. */
export function useCheckedForm(opening: Texts, check: Check): CheckedForm {
  const { control, formState, getFieldState, getValues, reset, setValue, trigger } = useForm<Texts>({
    defaultValues: byKey(opening),
    // zod is fetched when there is first something to check, so that it never holds up a bill.
    resolver: async (...form) => (await import("./form-schema.ts")).resolverFor(check)(...form),
  });
  const values = useWatch({ control });
  const texts = useMemo(() => byName(values), [values]);
  const touched = Object.keys(formState.touchedFields).map(nameOf);
  const edited = touched.length > 0;
  useEffect(
    () =>
      afterPaint(() => {
        // One answer can put another in the wrong, so the whole form is checked. A failed fetch is made again next time.
        if (edited || check(texts).length > 0) trigger().catch(() => undefined);
      }),
    [trigger, edited, check, texts],
  );

  return {
    texts,
    problems: Object.entries(formState.errors).map(([key, error]) => ({
      input: nameOf(key),
      message: error?.message ?? "",
      missing: textOf(texts, nameOf(key)) ? undefined : true,
    })),
    touched,
    answer: useCallback(
      (answers) => {
        for (const [name, text] of Object.entries(answers))
          setValue(keyOf(name), text, { shouldTouch: true });
      },
      [setValue],
    ),
    reset: useCallback((next) => reset(byKey(next)), [reset]),
    names: useCallback(
      (only) =>
        Object.keys(getValues())
          .filter((key) => !only || !getFieldState(key).isTouched)
          .map(nameOf),
      [getFieldState, getValues],
    ),
  };
}
