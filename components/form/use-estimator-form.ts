import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { useCallback, useEffect, useMemo } from "react";
import { useForm, type UseFormReturn, useWatch } from "react-hook-form";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import type { Day } from "@/lib/values/calendar.ts";
import { problemsOf } from "@/lib/values/refusal.ts";
import { writeStored } from "../ui/storage.ts";
import { type Entries, refilled, unitOf } from "./entries.ts";
import { asOwn, displacedBy } from "./examples.ts";
import type { Answer } from "./field-input.tsx";
import { formSchema, type PricedForm, pricerFor } from "./form-schema.ts";
import { type FormValues, fromValues, nameOf, pathOf, toValues } from "./form-values.ts";
import { ownerOf, shortcutKey } from "./owner.ts";

export interface EstimatorForm {
  estimator: Estimator;
  today: Day;
  /** For `FormProvider`. */
  methods: UseFormReturn<FormValues>;
  priced: PricedForm;
  /** Changes some answers from outside their fields, as a button or a tool does. */
  answer: Answer;
  /** The same, and empties every other field and its two readings. */
  fill: (texts: Texts) => void;
  /** Starts again from other entries. */
  open: (entries: Entries) => void;
}

interface Options {
  today: Day;
  /** A required field may be left blank, for someone else to fill in. */
  blanksAllowed?: boolean;
}

/** An estimator's form, whose entries and errors React Hook Form holds. */
export function useEstimatorForm(
  estimator: Estimator,
  opening: Entries,
  { today, blanksAllowed }: Options,
): EstimatorForm {
  const price = useMemo(() => pricerFor(estimator, today), [estimator, today]);
  const methods = useForm<FormValues>({
    mode: "onChange",
    defaultValues: toValues(opening),
    resolver: standardSchemaResolver(formSchema(price, blanksAllowed)),
  });
  const { control, getValues, reset, setValue, subscribe, trigger } = methods;
  const priced = price({ entries: useWatch({ control, name: "entries" }) });

  // React Hook Form updates only the error of the field that changed. A link, a tool or an answer can put any other in
  // the wrong, so all are validated when the problems change. `deps` would do that at every key, and render every field.
  const problems = JSON.stringify(problemsOf(priced.result));
  useEffect(() => void trigger(), [trigger, problems]);

  const dropDisplaced = useCallback(
    (answered: string) => {
      for (const name of displacedBy(estimator, answered, fromValues(getValues())))
        setValue(pathOf(name), { text: "", example: false });
    },
    [estimator, getValues, setValue],
  );
  useEffect(
    () =>
      subscribe({
        formState: { values: true },
        callback({ type, name }) {
          if (type === "change" && name) dropDisplaced(nameOf(name.replace("entries.", "")));
        },
      }),
    [subscribe, dropDisplaced],
  );

  const answer = useCallback(
    (texts: Texts) => {
      for (const [name, text] of Object.entries(texts)) {
        const entry = refilled(getValues(pathOf(name)) ?? { text }, text, unitOf(estimator, name));
        setValue(pathOf(name), asOwn(entry));
      }
      Object.keys(texts).forEach(dropDisplaced);
    },
    [estimator, getValues, setValue, dropDisplaced],
  );

  const fill = useCallback(
    (texts: Texts) => {
      const blanks = Object.keys(fromValues(getValues())).map((name) => [name, ""] as const);
      answer({ ...Object.fromEntries(blanks), ...texts });
      for (const { name } of estimator.fields)
        writeStored("tab", shortcutKey(ownerOf(estimator), name), null);
    },
    [estimator, answer, getValues],
  );

  function open(entries: Entries): void {
    reset(toValues(entries));
    void trigger();
  }

  return { estimator, today, methods, priced, answer, fill, open };
}
