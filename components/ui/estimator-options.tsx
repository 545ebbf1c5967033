import type { ReactNode } from "react";

/** The options of a menu of estimators, under their utilities. */
export function EstimatorOptions({
  choices,
}: {
  choices: readonly Record<"id" | "name" | "utility", string>[];
}): ReactNode {
  return [...new Set(choices.map(({ utility }) => utility))].map((utility) => (
    <optgroup key={utility} label={utility}>
      {choices
        .filter((choice) => choice.utility === utility)
        .map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
    </optgroup>
  ));
}
