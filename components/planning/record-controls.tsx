import { type ReactNode, useState } from "react";
import { MAX_RECORD_MEGABYTES } from "@/lib/planning/saved-record.ts";
import { FilePicker } from "../import/file-picker.tsx";
import { download } from "../ui/download.ts";
import { Question } from "../ui/question.tsx";
import type { KeptRecord } from "./use-record.ts";

export function RecordControls<Data>({ record }: { record: KeptRecord<Data> }): ReactNode {
  const { kind, owner, keeping, unreadable, message } = record;
  const [confirming, setConfirming] = useState(false);
  const save = (text: string, suffix = ""): void =>
    download(`waterbill-${owner.replace(/\W+/g, "-")}-${kind}${suffix}.json`, "application/json", text);
  function erase(): void {
    if (confirming) record.erase();
    setConfirming(!confirming);
  }
  return (
    <div className="border-rule space-y-3 border-t pt-4">
      <Question
        inline
        label={`Keep these ${kind} on this device`}
        hint="They stay in this browser, and are sent nowhere."
        control={(props) => (
          <input
            {...props}
            type="checkbox"
            className="accent-accent size-6 shrink-0"
            checked={keeping}
            disabled={Boolean(unreadable)}
            onChange={({ target }) => record.keep(target.checked)}
          />
        )}
      />
      <p role="alert" className="note empty:sr-only">
        {message}
      </p>
      <div className="flex flex-wrap gap-2">
        <button type="button" className="button" onClick={() => save(record.toText())}>
          Export
        </button>
        <FilePicker
          label="Open an export"
          accept=".json,application/json"
          megabytes={MAX_RECORD_MEGABYTES}
          onText={record.open}
        />
        {unreadable && (
          <button type="button" className="button" onClick={() => save(unreadable, "-unreadable")}>
            Download the unreadable copy
          </button>
        )}
        <button type="button" className="button" onClick={erase} onBlur={() => setConfirming(false)}>
          {confirming ? "Press again to erase" : unreadable ? "Erase the unreadable copy" : "Erase"}
        </button>
      </div>
    </div>
  );
}
