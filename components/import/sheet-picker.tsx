import type { ReactNode } from "react";
import { Question } from "@/components/ui/question.tsx";
import type { Option, Texts } from "@/lib/inputs/field.ts";
import { hiddenRowsField, nameOfSheet } from "@/lib/tables/choose-sheet.ts";
import type { TableFile } from "@/lib/tables/table-file.ts";
import type { Problem } from "@/lib/values/refusal.ts";
import { t } from "@/lib/values/words.ts";

interface Props {
  file: TableFile;
  /** `sheet`, which is the one being read, and `hiddenRows`. */
  choices: Texts;
  /** Why the last choice could not be made. */
  problem?: Problem;
  onChoose: (choices: Texts) => void;
}

/** Which part of a workbook to read, where there is a choice. */
export function SheetPicker({ file, choices, problem, onChoose }: Props): ReactNode {
  if (typeof file === "string") return null;
  const sheets = file.map((sheet) => ({ value: sheet.name, label: nameOfSheet(sheet) }));
  const hides = file.some(({ name, hiddenRows }) => name === choices.sheet && hiddenRows.length > 0);
  const menu = (name: string, label: string, options: readonly Option[] = []): ReactNode => (
    <Question
      label={label}
      control={(props) => (
        <select
          {...props}
          name={name}
          className="control"
          value={choices[name] ?? options[0]?.value}
          onChange={({ target }) => onChoose({ ...choices, [name]: target.value })}
        >
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    />
  );
  return (
    <>
      {sheets.length > 1 && menu("sheet", t`Sheet`, sheets)}
      {hides && menu("hiddenRows", hiddenRowsField.label, hiddenRowsField.options)}
      {problem && (
        <p role="alert" className="note">
          {problem.message}
        </p>
      )}
    </>
  );
}
