import { type ReactNode, useState } from "react";
import { Notes } from "@/components/ui/notes.tsx";
import { Question } from "@/components/ui/question.tsx";
import type { Texts } from "@/lib/inputs/field.ts";
import { chooseTable, type LayoutReader, requireTableSize } from "@/lib/tables/choose-sheet.ts";
import { openTableFile, type TableFile } from "@/lib/tables/table-file.ts";
import { orRefused, type Problem } from "@/lib/values/refusal.ts";
import { t } from "@/lib/values/words.ts";
import { FilePicker } from "./file-picker.tsx";
import { SheetPicker } from "./sheet-picker.tsx";

/** A table on its way in, with the options that it is read with. */
export interface GivenTable {
  text: string;
  options: Texts;
  /** The file that it came from. */
  name?: string;
  notices?: string[];
}

export const TABLE_TYPES = ".csv,.tsv,.txt,.xlsx,.xls,.html,text/csv,text/plain";
/** A longer text would make each key slow, so it is not shown in a box. */
const MOST_EDITED = 50_000;

interface Props {
  label: string;
  hint: string;
  placeholder: string;
  megabytes: number;
  layoutOf: LayoutReader;
  given: GivenTable | undefined;
  onGiven: (given: GivenTable) => void;
  /** More buttons. */
  children?: ReactNode;
}

/** A list that is typed, pasted from a spreadsheet or opened as a file. */
export function TableSource({
  label,
  hint,
  placeholder,
  megabytes,
  layoutOf,
  given,
  onGiven,
  children,
}: Props): ReactNode {
  const { text = "", options = {}, name, notices = [] } = given ?? {};
  // The file is at hand until the page is left, and its sheets are offered until its text is edited.
  const [opened, setOpened] = useState<{ file: TableFile; choices: Texts; text: string }>();
  const [problem, setProblem] = useState<Problem>();

  function take(file: TableFile, fileName: string | undefined, choices: Texts, kept: Texts): void {
    const table = chooseTable(file, choices, layoutOf);
    requireTableSize(table, megabytes);
    setOpened({ file, choices: { ...choices, sheet: table.sheet ?? "" }, text: table.text });
    setProblem(undefined);
    onGiven({ text: table.text, notices: table.notices, name: fileName, options: kept });
  }

  function choose(file: TableFile, choices: Texts): void {
    const kept = choices.sheet === opened?.choices.sheet ? options : {};
    const result = orRefused(() => take(file, name, choices, kept));
    if (result) setProblem(result.problems[0]);
  }

  return (
    <div className="space-y-2">
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <FilePicker
          label={t`Open a CSV or Excel file`}
          accept={TABLE_TYPES}
          megabytes={megabytes}
          onFile={async (bytes, fileName) => take(await openTableFile(bytes), fileName, {}, {})}
        />
        {children}
      </div>
      {given && opened?.text === text && (
        <SheetPicker
          file={opened.file}
          choices={opened.choices}
          problem={problem}
          onChoose={(choices) => choose(opened.file, choices)}
        />
      )}
      <Notes items={notices} />
      {text.length > MOST_EDITED ? (
        <p className="hint wrap-anywhere">{t`${name ?? t`What you pasted`} is too long to edit here.`}</p>
      ) : (
        <Question
          label={label}
          hint={hint}
          control={(props) => (
            <textarea
              {...props}
              rows={4}
              wrap="off"
              spellCheck={false}
              autoCapitalize="off"
              className="control block font-mono"
              placeholder={placeholder}
              value={text}
              // Options that name its rows or columns belong to one text, so a paste over all of it clears them.
              onPaste={({ currentTarget: box }) =>
                box.selectionEnd - box.selectionStart === text.length && onGiven({ text, options: {} })
              }
              onChange={({ target }) =>
                onGiven({ name, text: target.value, options: target.value ? options : {} })
              }
            />
          )}
        />
      )}
    </div>
  );
}
