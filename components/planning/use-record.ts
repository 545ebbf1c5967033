import { useMemo, useState } from "react";
import { type Place, readStored, useStored, writeStored } from "@/components/ui/storage.ts";
import { readRecord, type RecordData, type RecordKind, writeRecord } from "@/lib/planning/saved-record.ts";
import { t } from "@/lib/values/words.ts";
import { storageKey } from "./tool.ts";

export interface KeptRecord<Data> {
  kind: RecordKind;
  owner: string;
  data: Data;
  isEmpty: boolean;
  /** On the device, and not only in this tab. */
  keeping: boolean;
  /** A stored record that could not be read. It is left alone until the person erases it. */
  unreadable?: string;
  /** What another tab has kept, while this one has work of its own. */
  rival?: Data;
  message?: string;
  /** With `done`, a sentence on what happened, the change can be undone. False when it was not made. */
  change: (data: Data, done?: string) => boolean;
  /** Moves this data to the device, or takes the record off it. */
  keep: (data: Data | false, done?: string) => void;
  erase: () => void;
  undoable?: { done: string; undo: () => void };
}

type Stored = Record<Place, string | null>;

const BLOCKED = t`This browser's storage is blocked or full, so this was not saved. Export a file to keep it.`;
const OVERTAKEN = t`Another tab had changed this, and its change now shows. Make yours again.`;
const MOST_UNDONE = 20;

/** Readings or properties. They stay in the tab, and on the device while the person asks for that. */
export function useRecord<Kind extends RecordKind>(
  owner: string,
  kind: Kind,
  empty: RecordData<Kind>,
): KeptRecord<RecordData<Kind>> & { kind: Kind } {
  type Data = RecordData<Kind>;
  const key = storageKey(owner, kind);
  const stored: Stored = { device: useStored("device", key), tab: useStored("tab", key) };
  const { device, tab } = stored;
  const onDevice = useMemo(
    () => (device ? readRecord(owner, kind, device) : undefined),
    [owner, kind, device],
  );
  const inTab = useMemo(() => (tab ? readRecord(owner, kind, tab) : undefined), [owner, kind, tab]);
  const [message, setMessage] = useState<string>();
  const [steps, setSteps] = useState<{ done: string; before: Stored; after: Stored }[]>([]);
  const kept = onDevice?.ok ? onDevice.data : undefined;
  const own = inTab?.ok ? inTab.data : undefined;
  const keeping = Boolean(kept && !own);
  const data = own ?? kept ?? empty;
  const blank = writeRecord(owner, kind, empty);

  function store(changes: Partial<Stored>, done?: string): boolean {
    if (changes.device !== undefined && readStored("device", key) !== device) {
      setMessage(OVERTAKEN);
      return false;
    }
    const after = { ...stored, ...changes };
    // What the device will not take stays in the tab.
    const onto = after.device === device || writeStored("device", key, after.device);
    if (!onto) Object.assign(after, { tab: after.device, device });
    if (after.tab === blank) after.tab = null;
    setMessage(writeStored("tab", key, after.tab) && onto ? undefined : BLOCKED);
    if (done) setSteps([...steps.slice(1 - MOST_UNDONE), { done, before: stored, after }]);
    return true;
  }

  const text = (next: Data): string => writeRecord(owner, kind, next);
  // An undo must not take back what was done since, here or in another tab.
  const last = steps.at(-1);
  const canUndo = last && last.after.device === device && last.after.tab === tab;
  return {
    kind,
    owner,
    data,
    isEmpty: own ? tab === blank : !kept || device === blank,
    keeping,
    unreadable: onDevice?.ok === false ? (device ?? "") : undefined,
    rival: own && kept,
    message:
      onDevice?.ok === false
        ? `${t`What was saved here cannot be opened, and has been left as it is.`} ${onDevice.problems[0]?.message}`
        : message,
    change: (next, done) => store(keeping ? { device: text(next) } : { tab: text(next) }, done),
    keep: (next, done) =>
      store(next ? { device: text(next), tab: null } : { device: null, tab: text(data) }, done),
    erase: () => store(onDevice?.ok === false || keeping ? { device: null } : { tab: null }, t`Erased.`),
    undoable: canUndo
      ? { done: last.done, undo: () => store(last.before) && setSteps(steps.slice(0, -1)) }
      : undefined,
  };
}
