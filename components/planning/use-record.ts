import { useState } from "react";
import { readRecord, type RecordData, type RecordKind, writeRecord } from "@/lib/planning/saved-record.ts";
import { readStored, storageKey, writeStored } from "./device-storage.ts";

export interface KeptRecord<Data> {
  kind: RecordKind;
  owner: string;
  data: Data;
  keeping: boolean;
  /** A stored record that could not be read. It is left alone until the person erases it. */
  unreadable?: string;
  message?: string;
  change: (data: Data) => void;
  keep: (keeping: boolean) => void;
  erase: () => void;
  toText: () => string;
  /** Returns why the text cannot be opened, if it cannot. */
  open: (text: string) => string | undefined;
}

type State<Data> = Pick<KeptRecord<Data>, "data" | "keeping" | "unreadable" | "message"> & {
  /** What storage held when this page last read or wrote it. */
  stored?: string | null;
};

const BLOCKED = "This browser's storage is blocked or full, so this was not saved. Export a file to keep it.";
const CHANGED_ELSEWHERE =
  "Another tab has changed the saved copy, so it was not overwritten. Export this one, or reload to see the other.";

/** Readings or properties, kept on the device only while the person asks for that. */
export function useRecord<Kind extends RecordKind>(
  owner: string,
  kind: Kind,
  empty: RecordData<Kind>,
): KeptRecord<RecordData<Kind>> {
  type Data = RecordData<Kind>;
  const key = storageKey(owner, kind);
  const [state, setState] = useState((): State<Data> => {
    const stored = readStored(key);
    if (!stored) return { data: empty, keeping: false, stored };
    const read = readRecord(owner, kind, stored);
    if (read.ok) return { data: read.data, keeping: true, stored };
    return {
      data: empty,
      keeping: false,
      stored,
      unreadable: stored,
      message: `What was saved here cannot be opened, and has been left as it is. ${read.problems[0]?.message}`,
    };
  });

  function save(data: Data): void {
    const text = writeRecord(owner, kind, data);
    if (readStored(key) !== state.stored)
      setState({ ...state, data, keeping: false, message: CHANGED_ELSEWHERE });
    else if (writeStored(key, text)) setState({ data, keeping: true, stored: text });
    else setState({ ...state, data, keeping: false, message: BLOCKED });
  }
  function forget(data: Data): void {
    const erased = writeStored(key, null);
    setState({ data, keeping: false, stored: erased ? null : undefined });
  }
  const change = (data: Data): void => (state.keeping ? save(data) : setState({ ...state, data }));

  return {
    ...state,
    kind,
    owner,
    change,
    keep: (keeping) => (keeping ? save(state.data) : forget(state.data)),
    erase: () => forget(state.unreadable ? state.data : empty),
    toText: () => writeRecord(owner, kind, state.data),
    open(text) {
      const read = readRecord(owner, kind, text);
      if (!read.ok) return `${read.problems[0]?.message} Nothing was changed.`;
      change(read.data);
    },
  };
}
