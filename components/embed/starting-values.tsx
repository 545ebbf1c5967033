import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { exampleForm } from "@/lib/estimator/answers.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { writeLink } from "@/lib/estimator/links.ts";
import { dayOnClock } from "@/lib/values/calendar.ts";
import { t } from "@/lib/values/words.ts";
import { type Listing, WithTariff } from "../calculator/with-tariff.tsx";
import { InputForm } from "../form/input-form.tsx";
import { onExample, useAnswers } from "../form/use-answers.ts";

interface Props {
  onChange: (query: string) => void;
}

function Form({ estimator, onChange }: Props & { estimator: Estimator }): ReactNode {
  const [example] = useState(() => exampleForm(estimator, dayOnClock(new Date())));
  const { texts, problems, edited, answer, open } = useAnswers(estimator, onExample(example));
  const query = edited ? writeLink(estimator, texts) : "";
  const report = useEffectEvent(onChange);
  useEffect(() => report(query), [query]);
  return (
    <div>
      <p className="hint mb-4">
        {t`Change any of these and visitors start from them, in place of the worked example. For your current rates, use the rate editor, so that they show as published ones.`}{" "}
        {edited && (
          <button
            type="button"
            className="link"
            onClick={() => open(onExample(example))}
          >{t`Go back to the example`}</button>
        )}
      </p>
      <InputForm
        estimator={estimator}
        texts={texts}
        // A blank is left for the visitor to fill in.
        problems={problems.filter(({ missing }) => !missing)}
        onAnswer={answer}
      />
    </div>
  );
}

/** The estimator's own form, whose answers become `data-inputs`. */
export default function StartingValues({ listing, onChange }: Props & { listing: Listing }): ReactNode {
  return (
    <WithTariff {...listing}>{(estimator) => <Form estimator={estimator} onChange={onChange} />}</WithTariff>
  );
}
