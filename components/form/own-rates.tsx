import type { ReactNode } from "react";
import { formatRate, RATE_PREFIX } from "@/lib/billing/rates.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { ownRateField, priceRiseField, withPublishedRates } from "@/lib/estimator/own-rates.ts";
import { runEstimator } from "@/lib/estimator/run-estimator.ts";
import { rawText, type Texts } from "@/lib/inputs/field.ts";
import { formatList } from "@/lib/values/format.ts";
import type { Problem } from "@/lib/values/refusal.ts";
import { t } from "@/lib/values/words.ts";
import { FieldInput, type Answer } from "./field-input.tsx";
import { ResetRates } from "./reset-rates.tsx";

interface Props {
  estimator: Estimator;
  texts: Texts;
  problems: readonly Problem[];
  onAnswer: Answer;
}

/** A field for each rate that the estimate used, or for every rate while there is no estimate. */
export default function OwnRates({ estimator, texts, problems, onAnswer }: Props): ReactNode {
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
        hint: published.length > 0 ? t`Published: ${formatList(published)} ${info.unit}`.trim() : info.unit,
      },
    ];
  });
  return (
    <>
      <p className="hint">{t`Fill in only what differs. The rest stays as published.`}</p>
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
