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
  /** `done` is a sentence on what happened, which is shown beside Undo. False when the change was not made. */
  change: (data: Data, done: string) => boolean;
  /** Changes a setting. That is no step of its own, and it outlasts the undoing of earlier ones. */
  adjust: (adjustment: (data: Data) => Data) => void;
  /** Moves this data to the device, or takes the record off it. */
  keep: (data: Data | false, done?: string) => void;
  erase: () => void;
  undoable?: { done: string; undo: () => void };
}

type Stored = Record<Place, string | null>;

interface Step<Data> {
  done: string;
  before: Stored;
  /** The settings that have been changed since. */
  adjustments: ((data: Data) => Data)[];
}

const BLOCKED = t`This browser's storage is blocked or full, so this was not saved. Export a file to keep it.`;
const OVERTAKEN = t`Another tab had changed this, and its change now shows. Make yours again.`;
const REMOVED = t`This is no longer on the device: another tab took it off, or the browser cleared it.`;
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
  // The steps can be undone only while storage is as this tab last left it.
  const [history, setHistory] = useState<{ steps: Step<Data>[]; left: Stored }>({ steps: [], left: stored });
  if (history.left.device !== device || history.left.tab !== tab) {
    const lost = !device && !tab && history.left.tab === null ? history.left.device : null;
    const steps = lost ? [{ done: REMOVED, before: { device, tab: lost }, adjustments: [] }] : [];
    setHistory({ steps, left: stored });
  }
  const { steps } = history;
  const kept = onDevice?.ok ? onDevice.data : undefined;
  const own = inTab?.ok ? inTab.data : undefined;
  const keeping = Boolean(kept && !own);
  const data = own ?? kept ?? empty;
  const blank = writeRecord(owner, kind, empty);

  const text = (next: Data): string => writeRecord(owner, kind, next);
  const inPlace = (next: Data): Partial<Stored> => (keeping ? { device: text(next) } : { tab: text(next) });
  const stepsWith = (done: string): Step<Data>[] => [
    ...steps.slice(1 - MOST_UNDONE),
    { done, before: stored, adjustments: [] },
  ];

  function store(changes: Partial<Stored>, nextSteps: Step<Data>[]): boolean {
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
    setHistory({ steps: nextSteps, left: after });
    return true;
  }

  function undo({ before, adjustments }: Step<Data>): void {
    const place = before.tab || !before.device ? "tab" : "device";
    const was = readRecord(owner, kind, before[place] ?? blank);
    const adjusted =
      was.ok && adjustments.length > 0 && adjustments.reduce((each, adjust) => adjust(each), was.data);
    store(adjusted ? { ...before, [place]: text(adjusted) } : before, steps.slice(0, -1));
  }

  const last = steps.at(-1);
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
    change: (next, done) => store(inPlace(next), stepsWith(done)),
    adjust: (adjustment) =>
      store(
        inPlace(adjustment(data)),
        steps.map((step) => ({ ...step, adjustments: [...step.adjustments, adjustment] })),
      ),
    keep: (next, done) =>
      store(
        next ? { device: text(next), tab: null } : { device: null, tab: text(data) },
        done ? stepsWith(done) : [],
      ),
    erase: () =>
      store(onDevice?.ok === false || keeping ? { device: null } : { tab: null }, stepsWith(t`Erased.`)),
    undoable: last && { done: last.done, undo: () => undo(last) },
  };
}
