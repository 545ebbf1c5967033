import type { ReactNode } from "react";
import { RATE_PREFIX } from "@/lib/billing/rates.ts";
import { echoOf } from "@/lib/estimator/answers.ts";
import { describeBlank } from "@/lib/estimator/read-inputs.ts";
import { readField, type NamedField, type Texts } from "@/lib/inputs/field.ts";
import { likelyMeaning } from "@/lib/inputs/lone-mark.ts";
import { t } from "@/lib/values/words.ts";
import { Question, type ControlProps, type FieldProblem } from "../ui/question.tsx";
import { AWAITED, type Entry, refilled, toText } from "./entries.ts";
import { DateInput, NumberInput } from "./line-input.tsx";
import { describeMark, MarkChoice } from "./mark-choice.tsx";
import { QuantityInput } from "./quantity-input.tsx";
import { ComingMonths, Suggestions } from "./suggestions.tsx";

export type Answer = (answers: Texts) => void;

export interface FieldProps {
  field: NamedField;
  entry: Entry;
  problem?: FieldProblem;
  /** The bill rests on its being blank. */
  blank?: boolean;
  onChange: (entry: Entry) => void;
  /** Another way to fill it in. */
  shortcut?: (fill: (text: string) => void) => ReactNode;
}

const AWAITING: FieldProblem = {
  message: t`Finish the two readings, or enter the water here.`,
  missing: true,
};

function valueOf(field: NamedField, text: string): unknown {
  const read = text.trim() ? readField(field, text.trim()) : { value: field.fallback };
  return "value" in read ? read.value : text;
}

/** Any field, drawn from its description. Numbers are text fields, since a mouse wheel alters `type="number"`. */
export function FieldInput({ field, entry, problem, blank, onChange, shortcut }: FieldProps): ReactNode {
  const { name, label, hint, control: kind, options, unit } = field;
  const { example } = entry;
  const text = toText(entry);
  const change = (value: string): void => onChange(refilled(entry, value, unit));
  function type(next: Entry): void {
    const retyped = next.text !== entry.text;
    onChange(
      retyped
        ? { ...next, meant: likelyMeaning(field, next.text, name.startsWith(RATE_PREFIX)), awaited: false }
        : next,
    );
  }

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
            !chosen && !offered && <option value="">{t`Choose…`}</option>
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
        <QuantityInput control={props} name={name} label={label} unit={unit} entry={entry} onChange={type} />
      );
    if (kind === "date") return <DateInput control={props} field={field} text={text} onChange={change} />;
    return (
      <NumberInput
        control={props}
        field={field}
        text={entry.text}
        input={text}
        onChange={(typed) => type({ ...entry, text: typed })}
      />
    );
  }

  return (
    <Question
      label={label}
      hint={hint}
      problem={text === AWAITED && entry.awaited ? AWAITING : problem}
      caution={blank ? describeBlank(field) : undefined}
      echo={describeMark(field, entry) ?? echoOf(field, text)}
      inline={kind === "yes-no"}
      control={control}
      mark={
        // It keeps its room once it has gone, so that the label does not wrap afresh.
        example !== undefined && (
          <span className={`badge float-right mt-0.5 ml-2 ${example ? "" : "invisible"}`}>{t`Example`}</span>
        )
      }
    >
      <MarkChoice field={field} entry={entry} onChange={onChange} />
      {field.suggestions && <Suggestions {...field.suggestions} text={text} onPick={change} />}
      {kind === "month" && <ComingMonths text={text} onPick={change} />}
      {shortcut?.(change)}
    </Question>
  );
}
