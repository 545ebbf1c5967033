import type { ReactNode } from "react";
import { Question } from "@/components/ui/question.tsx";
import type { Texts } from "@/lib/inputs/field.ts";
import { requireTextSize } from "@/lib/tables/file-text.ts";
import { tableTextOf } from "@/lib/tables/table-file.ts";
import { t } from "@/lib/values/words.ts";
import { FilePicker } from "./file-picker.tsx";

/** A table on its way in, with the options that it is read with. */
export interface GivenTable {
  text: string;
  options: Texts;
  /** The file that it came from. */
  name?: string;
  notices?: string[];
}

export const TABLE_TYPES = ".csv,.tsv,.txt,.xlsx,text/csv,text/plain";
/** A longer text would make each key slow, so it is not shown in a box. */
const MOST_EDITED = 50_000;

interface Props {
  label: string;
  hint: string;
  placeholder: string;
  megabytes: number;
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
  given,
  onGiven,
  children,
}: Props): ReactNode {
  const { text = "", options = {}, name } = given ?? {};
  async function open(bytes: Uint8Array, file: string): Promise<void> {
    const table = await tableTextOf(bytes);
    requireTextSize(table.text, megabytes);
    onGiven({ ...table, name: file, options: {} });
  }
  return (
    <div className="space-y-2">
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <FilePicker
          label={t`Open a CSV or Excel file`}
          accept={TABLE_TYPES}
          megabytes={megabytes}
          onFile={open}
        />
        {children}
      </div>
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
