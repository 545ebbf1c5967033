import type { ReactNode } from "react";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { t } from "@/lib/values/words.ts";
import { Question } from "../ui/question.tsx";

/** Picks among the several estimators of one rate sheet. */
export function WhichBill({
  estimators,
  value,
  onPick,
}: {
  estimators: readonly Estimator[];
  value?: string;
  onPick: (id: string) => void;
}): ReactNode {
  return (
    <Question
      label={t`Which bill`}
      control={(props) => (
        <select {...props} className="control" value={value} onChange={({ target }) => onPick(target.value)}>
          {estimators.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
      )}
    />
  );
}
