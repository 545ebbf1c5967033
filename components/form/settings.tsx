import type { ReactNode } from "react";
import { type Field, rawText, type Texts } from "@/lib/inputs/field.ts";
import type { Problem } from "@/lib/values/refusal.ts";
import { type Answer, FieldInput } from "./field-input.tsx";

interface Props {
  fields: Readonly<Record<string, Field<unknown>>>;
  texts: Texts;
  problems?: readonly Problem[];
  onAnswer: Answer;
}

/** A planning tool's own few fields. */
export function Settings({ fields, texts, problems = [], onAnswer }: Props): ReactNode {
  return Object.entries(fields).map(([name, field]) => (
    <FieldInput
      key={name}
      field={{ ...field, name }}
      text={rawText(texts, name)}
      problem={problems.find(({ input }) => input === name)}
      onAnswer={onAnswer}
    />
  ));
}
