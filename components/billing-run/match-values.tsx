import type { ReactNode } from "react";
import { answersTo, type Unmatched, valueOption } from "@/lib/batch/choices.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { rawText, type Texts } from "@/lib/inputs/field.ts";
import { quote } from "@/lib/values/format.ts";
import { Question } from "../ui/question.tsx";

interface Props {
  estimator: Estimator;
  /** Each with the option that would match it. */
  unmatched: readonly (readonly [string, Unmatched])[];
  options: Texts;
  onOptions: (options: Texts) => void;
}

/** Those matched already stay in view, so that they can be changed. */
function matchedIn({ fields }: Estimator, options: Texts): [string, Unmatched][] {
  return fields.flatMap((field) => {
    const start = valueOption(field.name, "");
    return Object.keys(options)
      .filter((option) => option.startsWith(start))
      .map((option): [string, Unmatched] => [option, { field, cell: option.slice(start.length) }]);
  });
}

/** A menu for each text in the table that is none of its question's answers. */
export function MatchValues({ estimator, unmatched, options, onOptions }: Props): ReactNode {
  const all = [...new Map([...matchedIn(estimator, options), ...unmatched])].sort(([a], [b]) =>
    a.localeCompare(b),
  );
  if (all.length === 0) return null;
  return (
    <section className="border-rule space-y-2 border-y py-5">
      <h3 className="font-medium">Match the values</h3>
      <p className="hint">The rates do not know these. A row is priced once its values are matched.</p>
      <div className="grid gap-x-8 gap-y-3 md:grid-cols-2">
        {all.map(([option, { field, cell }]) => (
          <Question
            key={option}
            label={`${field.label}: ${quote(cell)}`}
            control={(props) => (
              <select
                {...props}
                className="control"
                value={rawText(options, option)}
                onChange={({ target }) => onOptions({ ...options, [option]: target.value })}
              >
                <option value="">Choose…</option>
                {answersTo(field)?.map(({ value, label }) => (
                  <option key={value} value={value}>
                    {label}
                  </option>
                ))}
              </select>
            )}
          />
        ))}
      </div>
    </section>
  );
}
