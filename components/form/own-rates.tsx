import type { ReactNode } from "react";
import { formatRate, RATE_PREFIX } from "@/lib/billing/rates.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { isOwnRate, ownRateField, priceRiseField, withPublishedRates } from "@/lib/estimator/own-rates.ts";
import { runEstimator } from "@/lib/estimator/run-estimator.ts";
import { rawText, type Texts } from "@/lib/inputs/field.ts";
import { formatList } from "@/lib/values/format.ts";
import type { Problem } from "@/lib/values/refusal.ts";
import { type Answer, FieldInput } from "./field-input.tsx";

interface Props {
  estimator: Estimator;
  texts: Texts;
  onAnswer: Answer;
}

export function ResetRates({ estimator, texts, onAnswer }: Props): ReactNode {
  const changed = Object.keys(texts).filter((name) => isOwnRate(estimator, name) && texts[name]);
  if (changed.length === 0) return null;
  return (
    <button
      type="button"
      className="button text-ink print:hidden"
      onClick={() => onAnswer(Object.fromEntries(changed.map((name) => [name, ""])))}
    >
      Reset to the published rates
    </button>
  );
}

/** A field for each rate that the estimate used, or for every rate while there is no estimate. */
export function OwnRates({
  estimator,
  texts,
  problems,
  onAnswer,
}: Props & { problems: readonly Problem[] }): ReactNode {
  const result = runEstimator(estimator, texts);
  const known = result.ok ? result : runEstimator(estimator, withPublishedRates(estimator, texts));
  const used = known.ok ? known.estimate.rates.used : [];
  const rates = [...estimator.rates].flatMap(([key, info]) => {
    const name = RATE_PREFIX + key;
    const published = used
      .filter(({ input }) => input === name)
      .map((rate) => formatRate(info, rate.published, estimator.tariff.currency));
    const field = ownRateField(estimator, name);
    if (!field || (known.ok && published.length === 0 && !(name in texts))) return [];
    return [
      {
        ...field,
        hint: published.length > 0 ? `Published: ${formatList(published)} ${info.unit}`.trim() : info.unit,
      },
    ];
  });
  return (
    <>
      <p className="hint">Fill in only what differs. The rest stays as published.</p>
      {[priceRiseField, ...rates].map((field) => (
        <FieldInput
          key={field.name}
          field={field}
          text={rawText(texts, field.name)}
          problem={problems.find(({ input }) => input === field.name)}
          onAnswer={onAnswer}
        />
      ))}
      {!result.ok && <ResetRates estimator={estimator} texts={texts} onAnswer={onAnswer} />}
    </>
  );
}
