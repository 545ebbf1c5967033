import { type ReactNode, use, useState } from "react";
import { exampleForm, withAnswers } from "@/lib/estimator/answers.ts";
import { writeLink } from "@/lib/estimator/links.ts";
import { runEstimator } from "@/lib/estimator/run-estimator.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import { dayOnClock } from "@/lib/values/calendar.ts";
import { loadEstimator } from "../calculator/load-estimator.ts";
import { InputForm } from "../form/input-form.tsx";

/** The estimator's own form, whose answers become `data-inputs`. */
export default function StartingValues({
  folder,
  onChange,
}: {
  folder: string;
  onChange: (query: string) => void;
}): ReactNode {
  const estimator = use(loadEstimator(folder));
  const [example] = useState(() => exampleForm(estimator, dayOnClock(new Date())));
  const [form, setForm] = useState(example);
  function answer(answers: Texts): void {
    const next = withAnswers(estimator, form, answers);
    setForm(next);
    onChange(writeLink(estimator, next.texts));
  }
  function reset(): void {
    setForm(example);
    onChange("");
  }
  return (
    <div>
      <p className="hint mb-4">
        Change any of these and visitors start from them, in place of the worked example. Your current rates
        go in the last section.{" "}
        {form.edited && (
          <button type="button" className="link" onClick={reset}>
            Go back to the example
          </button>
        )}
      </p>
      <InputForm
        allowBlanks
        estimator={estimator}
        texts={form.texts}
        result={runEstimator(estimator, form.texts)}
        onAnswer={answer}
      />
    </div>
  );
}
