import { type ReactNode, useState } from "react";
import { type Field, rawText, type Texts } from "@/lib/inputs/field.ts";
import type { Problem } from "@/lib/values/refusal.ts";
import { type Entry, toEntry, toText } from "./entries.ts";
import { type Answer, FieldInput, type FieldProps } from "./field-input.tsx";

interface Props {
  texts: Texts;
  problems?: readonly Problem[];
  onAnswer: Answer;
}

/** A field whose text its caller keeps, outside any estimator's form. */
export function Setting({
  field,
  texts,
  problems,
  onAnswer,
  shortcut,
}: Props & Pick<FieldProps, "field" | "shortcut">): ReactNode {
  const text = rawText(texts, field.name);
  // One text cannot say which unit goes with an empty box.
  const [last, setLast] = useState<Entry>();
  return (
    <FieldInput
      field={field}
      entry={last && toText(last) === text ? last : toEntry(text, field.unit)}
      problem={problems?.find(({ input }) => input === field.name)}
      shortcut={shortcut}
      onChange={(entry) => {
        setLast(entry);
        onAnswer({ [field.name]: toText(entry) });
      }}
    />
  );
}

/** A planning tool's own few fields. */
export function Settings({
  fields,
  ...props
}: Props & { fields: Readonly<Record<string, Field<unknown>>> }): ReactNode {
  return Object.entries(fields).map(([name, field]) => (
    <Setting key={name} field={{ ...field, name }} {...props} />
  ));
}
