import type { ReactNode } from "react";
import { echoOf } from "@/lib/estimator/answers.ts";
import { readField, type NamedField, type Texts } from "@/lib/inputs/field.ts";
import { t } from "@/lib/values/words.ts";
import { Question, type ControlProps, type FieldProblem } from "../ui/question.tsx";
import { type Entry, toEntry, toText } from "./entries.ts";
import { DateInput, NumberInput } from "./line-input.tsx";
import { QuantityInput } from "./quantity-input.tsx";
import { ComingMonths, Suggestions } from "./suggestions.tsx";

export type Answer = (answers: Texts) => void;

export interface FieldProps {
  field: NamedField;
  entry: Entry;
  problem?: FieldProblem;
  onChange: (entry: Entry) => void;
  /** Another way to fill it in. */
  shortcut?: (fill: (text: string) => void) => ReactNode;
}

function valueOf(field: NamedField, text: string): unknown {
  const read = text.trim() ? readField(field, text.trim()) : { value: field.fallback };
  return "value" in read ? read.value : text;
}

/** Any field, drawn from its description. Numbers are text fields, since a mouse wheel alters `type="number"`. */
export function FieldInput({ field, entry, problem, onChange, shortcut }: FieldProps): ReactNode {
  const { name, label, hint, control: kind, options, unit } = field;
  const { example } = entry;
  const text = toText(entry);
  const change = (value: string): void => onChange({ ...entry, ...toEntry(value, unit) });

  function control(props: ControlProps): ReactNode {
    if (kind === "yes-no") {
      return (
        <input
          {...props}
          name={name}
          type="checkbox"
          value="yes"
          className="accent-accent size-6 shrink-0"
          checked={valueOf(field, text) === true}
          onChange={({ target }) => change(target.checked ? "yes" : "")}
        />
      );
    }
    if (options) {
      const value = valueOf(field, text);
      const chosen = typeof value === "string" ? value : "";
      const offered = options.some((option) => option.value === chosen);
      return (
        <select
          {...props}
          name={name}
          className="control"
          value={chosen}
          onChange={({ target }) => change(target.value)}
        >
          {!field.required && field.fallback === undefined ? (
            <option value="">{t`Not given`}</option>
          ) : (
            !chosen && <option value="">{t`Choose…`}</option>
          )}
          {chosen && !offered && <option>{chosen}</option>}
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      );
    }
    if (unit)
      return (
        <QuantityInput
          control={props}
          name={name}
          label={label}
          unit={unit}
          entry={entry}
          onChange={onChange}
        />
      );
    const Line = kind === "date" ? DateInput : NumberInput;
    return <Line control={props} field={field} text={text} onChange={change} />;
  }

  return (
    <Question
      label={label}
      hint={hint}
      problem={problem}
      echo={echoOf(field, text)}
      inline={kind === "yes-no"}
      control={control}
      mark={
        // It keeps its room once it has gone, so that the label does not wrap afresh.
        example !== undefined && (
          <span className={`badge float-right mt-0.5 ml-2 ${example ? "" : "invisible"}`}>{t`Example`}</span>
        )
      }
    >
      {field.suggestions && <Suggestions {...field.suggestions} text={text} onPick={change} />}
      {kind === "month" && <ComingMonths text={text} onPick={change} />}
      {shortcut?.(change)}
    </Question>
  );
}
