import type { ReactNode } from "react";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { isOwnRate } from "@/lib/estimator/own-rates.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import { t } from "@/lib/values/words.ts";
import { Button } from "../ui/button.tsx";
import type { Answer } from "./field-input.tsx";

export function ResetRates({
  estimator,
  texts,
  onAnswer,
}: {
  estimator: Estimator;
  texts: Texts;
  onAnswer: Answer;
}): ReactNode {
  const changed = Object.keys(texts).filter((name) => isOwnRate(estimator, name) && texts[name]);
  if (changed.length === 0) return null;
  return (
    <Button
      className="button text-ink print:hidden"
      onClick={() => onAnswer(Object.fromEntries(changed.map((name) => [name, ""])))}
    >{t`Reset to the published rates`}</Button>
  );
}
