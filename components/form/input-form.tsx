import { lazy, type ReactNode } from "react";
import { FormProvider } from "react-hook-form";
import { isOwnRate } from "@/lib/estimator/own-rates.ts";
import { problemsOf } from "@/lib/values/refusal.ts";
import { t } from "@/lib/values/words.ts";
import { Fold } from "../ui/fold.tsx";
import { FormField } from "./form-field.tsx";
import { ownerOf } from "./owner.ts";
import { Questions } from "./questions.tsx";
import type { EstimatorForm } from "./use-estimator-form.ts";

const OwnRates = lazy(() => import("./own-rates.tsx"));

/** An estimator's questions, and then the rates that a customer can replace. */
export function InputForm({ form }: { form: EstimatorForm }): ReactNode {
  const { estimator, methods, priced } = form;
  const { texts, result } = priced;
  const ownRates = Object.keys(texts).some((name) => texts[name] && isOwnRate(estimator, name));
  const blanks = result.ok ? result.estimate.blanks : undefined;
  return (
    <FormProvider {...methods}>
      <Questions estimator={estimator} texts={texts} wrong={problemsOf(result).map(({ input }) => input)}>
        {(field) => (
          <FormField
            key={field.name}
            field={field}
            owner={ownerOf(estimator)}
            blank={blanks?.includes(field.name)}
          />
        )}
      </Questions>
      <Fold lazy title={t`My bill shows different rates`} reveal={ownRates}>
        <OwnRates form={form} />
      </Fold>
    </FormProvider>
  );
}
