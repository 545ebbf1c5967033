import { type ReactNode, useState } from "react";
import { FilePicker } from "@/components/import/file-picker.tsx";
import { download } from "@/components/ui/download.ts";
import { Question } from "@/components/ui/question.tsx";
import { oneClick } from "@/components/ui/undo.tsx";
import {
  MAX_RECORD_MEGABYTES,
  readRecord,
  type RecordData,
  type RecordKind,
  writeRecord,
} from "@/lib/planning/saved-record.ts";
import { decodeFile } from "@/lib/tables/file-text.ts";
import { refuse } from "@/lib/values/refusal.ts";
import { t } from "@/lib/values/words.ts";
import { Button } from "../ui/button.tsx";
import type { KeptRecord } from "./use-record.ts";

interface Props<Kind extends RecordKind> {
  record: KeptRecord<RecordData<Kind>> & { kind: Kind };
  /** Both as one, if they can be. */
  merge: (mine: RecordData<Kind>, other: RecordData<Kind>) => RecordData<Kind> | undefined;
}

/** Asks what to do with something that has come in, where there is work already. */
export function AddOrReplace({
  onAdd,
  onReplace,
  onCancel,
}: Record<"onReplace" | "onCancel", () => void> & { onAdd?: () => void }): ReactNode {
  return (
    <div className="flex flex-wrap gap-2">
      {onAdd && <Button className="button button-main" onClick={onAdd}>{t`Add to my list`}</Button>}
      <Button className="button" onClick={onReplace}>{t`Replace my list`}</Button>
      <Button className="button" onClick={onCancel}>{t`Cancel`}</Button>
    </div>
  );
}

/** No more than a browser promises. Inside a frame, some keep a site's storage for one visit. */
function describeKeeping(): string {
  const risk =
    parent === window
      ? t`A browser can clear them, as Safari does after about a week without a visit.`
      : t`Inside another site's page, a browser may keep them for this visit only.`;
  return `${t`They are saved in this browser, and sent nowhere.`} ${risk} ${t`Export a copy to be safe.`}`;
}

export function KeepBox<Kind extends RecordKind>({ record, merge }: Props<Kind>): ReactNode {
  const { kind, data, keeping, rival, unreadable, message } = record;
  function keep(): void {
    const both = rival && merge(rival, data);
    record.keep(
      both ?? data,
      rival && (both ? t`Added to what another tab had kept.` : t`Replaced what another tab had kept.`),
    );
  }
  return (
    <div>
      <Question
        inline
        label={
          kind === "readings"
            ? t`Keep these readings on this device`
            : t`Keep these properties on this device`
        }
        hint={keeping ? describeKeeping() : t`Otherwise they go when you close this tab.`}
        control={(props) => (
          <input
            {...props}
            type="checkbox"
            className="accent-accent size-6 shrink-0"
            checked={keeping}
            disabled={Boolean(unreadable)}
            onChange={({ target }) =>
              target.checked ? keep() : record.keep(false, t`No longer kept on this device.`)
            }
          />
        )}
      />
      <p role="alert" className="note mt-2 empty:sr-only">
        {message}
      </p>
    </div>
  );
}

export function RecordControls<Kind extends RecordKind>({ record, merge }: Props<Kind>): ReactNode {
  const { kind, owner, data, isEmpty, unreadable } = record;
  const [opened, setOpened] = useState<{ name: string; data: RecordData<Kind> }>();
  const save = (text: string, suffix = ""): void =>
    download(`waterbill-${owner.replace(/\W+/g, "-")}-${kind}${suffix}.json`, "application/json", text);
  const both = opened && merge(data, opened.data);

  function take(next: RecordData<Kind>, done: string): void {
    if (record.change(next, done)) setOpened(undefined);
  }

  function open(bytes: Uint8Array, name: string): void {
    const read = readRecord(owner, kind, decodeFile(bytes));
    if (!read.ok) refuse("file", `${read.problems[0]?.message} ${t`Nothing was changed.`}`);
    if (!("text" in read.data ? read.data.text.trim() : read.data.length))
      refuse(
        "file",
        kind === "readings"
          ? t`This export holds no readings. Nothing was changed.`
          : t`This export holds no properties. Nothing was changed.`,
      );
    if (isEmpty) take(read.data, t`Opened ${name}.`);
    else setOpened({ name, data: read.data });
  }

  return (
    <div className="space-y-3">
      <div className="flex flex-wrap gap-2">
        {!isEmpty && (
          <Button className="button" onClick={() => save(writeRecord(owner, kind, data))}>{t`Export`}</Button>
        )}
        <FilePicker
          label={t`Open an export`}
          accept=".json,application/json"
          megabytes={MAX_RECORD_MEGABYTES}
          onFile={open}
        />
        {unreadable && (
          <Button
            className="button"
            onClick={() => save(unreadable, "-unreadable")}
          >{t`Download the unreadable copy`}</Button>
        )}
        {(unreadable || !isEmpty) && (
          <Button className="button" onClick={oneClick(record.erase)}>
            {unreadable ? t`Erase the unreadable copy` : t`Erase`}
          </Button>
        )}
      </div>
      {opened && (
        <div className="bg-tint space-y-2 rounded-lg p-3">
          <p role="status" className="wrap-anywhere">
            {kind === "readings"
              ? t`You have readings here already. What should be done with those in ${opened.name}?`
              : t`You have properties here already. What should be done with those in ${opened.name}?`}
          </p>
          <AddOrReplace
            onAdd={both && (() => take(both, t`Added ${opened.name}.`))}
            onReplace={() => take(opened.data, t`Replaced your list with ${opened.name}.`)}
            onCancel={() => setOpened(undefined)}
          />
        </div>
      )}
    </div>
  );
}
