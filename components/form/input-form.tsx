import { lazy, type ReactNode } from "react";
import { shownFields } from "@/lib/estimator/answers.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { isOwnRate } from "@/lib/estimator/own-rates.ts";
import { rawText, type NamedField, type Texts } from "@/lib/inputs/field.ts";
import type { Problem } from "@/lib/values/refusal.ts";
import { t } from "@/lib/values/words.ts";
import { Fold } from "../ui/fold.tsx";
import type { Answer } from "./field-input.tsx";
import { FormField } from "./form-field.tsx";
import type { Example } from "./use-answers.ts";

const OwnRates = lazy(() => import("./own-rates.tsx"));

interface Props {
  estimator: Estimator;
  texts: Texts;
  problems: readonly Problem[];
  onAnswer: Answer;
  /** For a sample bill: it leaves out the customer's own rates, and shows a lone fold open. */
  plain?: boolean;
  example?: Example;
}

export function InputForm({ estimator, texts, problems, onAnswer, plain, example }: Props): ReactNode {
  const problemOf = (name: string) => problems.find(({ input }) => input === name);
  // A year that is the only one on offer still goes in the link, but is not worth asking.
  const fields = shownFields(estimator, texts).filter(
    ({ name, options, unasked }) =>
      problemOf(name) || !(unasked || (name === estimator.dating?.input && options?.length === 1)),
  );

  const question = (field: NamedField): ReactNode => (
    <FormField
      key={field.name}
      field={field}
      text={rawText(texts, field.name)}
      problem={problemOf(field.name)}
      onAnswer={onAnswer}
      example={example?.all.includes(field.name) ? example.left.includes(field.name) : undefined}
    />
  );

  const answered = (name: string): boolean => Boolean(rawText(texts, name) || problemOf(name));
  return (
    <>
      <div className="space-y-4 not-empty:pb-3 empty:-mt-[13px]">
        {fields.filter(({ section }) => !section).map(question)}
      </div>
      {estimator.sections?.map(({ id, title, open }, _, all) => {
        const own = fields.filter(({ section }) => section === id);
        return (
          own.length > 0 && (
            <Fold
              key={id}
              title={title}
              reveal={open ?? ((plain && all.length === 1) || own.some(({ name }) => answered(name)))}
            >
              {own.map(question)}
            </Fold>
          )
        );
      })}
      {!plain && (
        <Fold
          lazy
          title={t`My bill shows different rates`}
          reveal={Object.keys(texts).some((name) => isOwnRate(estimator, name) && answered(name))}
        >
          <OwnRates estimator={estimator} texts={texts} problems={problems} onAnswer={onAnswer} />
        </Fold>
      )}
    </>
  );
}
