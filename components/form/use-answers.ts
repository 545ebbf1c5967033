import { useCallback, useMemo, useState } from "react";
import { answersInPlay, displaced } from "@/lib/estimator/answers.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { runEstimator } from "@/lib/estimator/run-estimator.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import { type Problem, problemsOf } from "@/lib/values/refusal.ts";
import type { Answer } from "./field-input.tsx";
import { useCheckedForm } from "./use-checked-form.ts";

export interface Opening {
  texts: Texts;
  /** The names whose answers are the worked example's. */
  example?: readonly string[];
  /** The person was here before, and these are the answers that they left. */
  resumed?: boolean;
}

/** Where a form opened on a worked example, the names that it answered, and those that still hold its answers. */
export interface Example {
  all: readonly string[];
  left: string[];
}

export interface Answers {
  /** The answers that count. */
  texts: Texts;
  problems: Problem[];
  example?: Example;
  edited: boolean;
  answer: Answer;
  /** Replaces every answer. */
  fill: (texts: Texts) => void;
  open: (opening: Opening) => void;
}

function blanks(names: readonly string[]): Texts {
  return Object.fromEntries(names.map((name) => [name, ""]));
}

export function onExample(texts: Texts): Opening {
  return { texts, example: Object.keys(texts) };
}

/** An estimator's form. */
export function useAnswers(estimator: Estimator, first: Opening): Answers {
  const [opening, setOpening] = useState(first);
  const inPlay = useCallback(
    (all: Texts) => answersInPlay(estimator, all, opening.texts),
    [estimator, opening],
  );
  const check = useCallback(
    (all: Texts) => problemsOf(runEstimator(estimator, inPlay(all))),
    [estimator, inPlay],
  );
  const { texts: all, problems, touched, answer, reset, names } = useCheckedForm(first.texts, check);
  const texts = useMemo(() => inPlay(all), [inPlay, all]);

  // The year of the rates in force is nobody's made-up figure.
  const made = opening.example?.filter((name) => name !== estimator.dating?.input);

  return {
    texts,
    problems,
    example: made && { all: made, left: made.filter((name) => texts[name] && !touched.includes(name)) },
    edited: touched.length > 0 || Boolean(opening.resumed),
    answer: useCallback(
      (answers) => {
        const left = names("untouched").filter((name) => opening.example?.includes(name));
        answer({ ...blanks(displaced(estimator, left, Object.keys(answers))), ...answers });
      },
      [estimator, opening, answer, names],
    ),
    fill: useCallback((next) => answer({ ...blanks(names()), ...next }), [answer, names]),
    open: useCallback(
      (next) => {
        setOpening(next);
        reset(next.texts);
      },
      [reset],
    ),
  };
}
