import type { ReactNode } from "react";
import { likelySources, type NewQuestion, newQuestions, requireComparable } from "@/lib/batch/other-rates.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { rawText, type Texts } from "@/lib/inputs/field.ts";
import { Question } from "../ui/question.tsx";
import { RatesFile, type PickedRates } from "./rates-picker.tsx";
import type { Plan } from "./run-accounts.ts";

const FILE = "file";

interface SourceProps {
  question: NewQuestion;
  sources: Texts;
  onSources: (sources: Texts) => void;
}

/** Says how a question that only the other rates ask is answered. */
function Source({ question: { field, candidates }, sources, onSources }: SourceProps): ReactNode {
  const asks = `The other rates ask “${field.label}”`;
  const usual = field.required || field.fallback === undefined ? undefined : field.show(field.fallback);
  if (candidates.length === 0) {
    if (usual) return <p className="note">{`${asks}. Every row is taken as “${usual}”.`}</p>;
    return (
      field.required && (
        <p className="note">{`${asks}, which the first do not. Rows that need it cannot be compared.`}</p>
      )
    );
  }
  return (
    <Question
      label={asks}
      control={(props) => (
        <select
          {...props}
          className="control"
          value={rawText(sources, field.name)}
          onChange={({ target }) => onSources({ ...sources, [field.name]: target.value })}
        >
          <option value="">{usual ? `“${usual}” for every row` : "Not answered"}</option>
          {candidates.map(({ name, label }) => (
            <option key={name} value={name}>{`The same as “${label}”`}</option>
          ))}
        </select>
      )}
    />
  );
}

export function Comparing({
  estimator,
  value,
  onPick,
}: {
  estimator: Estimator;
  value: Plan["other"];
  onPick: (other: Plan["other"]) => void;
}): ReactNode {
  const sets = estimator.dating?.choices ?? [];
  const file = value && value.estimator !== estimator;
  const pick = (id: string): void => {
    const set = sets.find((each) => each.id === id);
    if (id !== FILE) onPick(set && { label: `the ${set.label} rates`, estimator, set: set.id });
  };

  function open({ name, estimators }: PickedRates): void {
    const other = estimators.find(({ id }) => id === estimator.id) ?? estimators[0] ?? estimator;
    requireComparable(estimator, other);
    onPick({
      label: `the rates in ${name}`,
      estimator: other,
      set: other.dating?.choices.at(-1)?.id,
      sources: likelySources(estimator, other),
    });
  }

  return (
    <>
      <Question
        label="Compare with other rates"
        hint="Shows how each bill and the revenue would change."
        control={(props) => (
          <select
            {...props}
            className="control"
            value={file ? FILE : (value?.set ?? "")}
            onChange={({ target }) => pick(target.value)}
          >
            <option value="">No comparison</option>
            {sets.length > 1 &&
              sets.map(({ id, label }) => (
                <option key={id} value={id}>
                  {label}
                </option>
              ))}
            {file && <option value={FILE}>{value.label.replace("the rates in ", "")}</option>}
          </select>
        )}
      />
      <RatesFile label="Or compare with a rate file" onRates={open} />
      {file &&
        newQuestions(estimator, value.estimator).map((question) => (
          <Source
            key={question.field.name}
            question={question}
            sources={value.sources ?? {}}
            onSources={(sources) => onPick({ ...value, sources })}
          />
        ))}
    </>
  );
}
