import type { ReactNode } from "react";
import { type Fault, Question } from "../ui/question.tsx";
import { FilePicker } from "./file-picker.tsx";

interface Props {
  label: string;
  hint: string;
  placeholder: string;
  megabytes: number;
  text: string;
  problem?: Fault;
  onChange: (text: string) => void;
  /** More buttons. */
  children?: ReactNode;
}

/** A list that is typed, pasted from a spreadsheet or opened as a file. */
export function PastedTable({
  label,
  hint,
  placeholder,
  megabytes,
  text,
  problem,
  onChange,
  children,
}: Props): ReactNode {
  return (
    <Question
      label={label}
      hint={hint}
      problem={problem}
      control={(props) => (
        <textarea
          {...props}
          rows={6}
          wrap="off"
          spellCheck={false}
          autoCapitalize="off"
          className="control block font-mono"
          placeholder={placeholder}
          value={text}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    >
      <div className="mt-2 flex flex-wrap items-center gap-2">
        <FilePicker
          label="Open a CSV file"
          accept=".csv,.tsv,.txt,text/csv,text/plain"
          megabytes={megabytes}
          onText={onChange}
        />
        {children}
      </div>
    </Question>
  );
}
