import { useState } from "react";
import type { SheetDraft } from "@/lib/drafts/draft-schema.ts";
import type { DraftStore } from "./lens.ts";

const MOST_UNDONE = 100;

export interface History extends Pick<DraftStore, "apply"> {
  /** What the last step did. */
  done?: string;
  undo?: () => void;
  redo?: () => void;
}

interface Steps extends Pick<History, "done"> {
  past: SheetDraft[];
  future: SheetDraft[];
  /** The field that was last typed in, since a run of keys there is one step. */
  typedIn?: string;
}

/** Undo and redo, as whole copies of the draft. */
export function useHistory(current: () => SheetDraft, show: (draft: SheetDraft) => void): History {
  const [{ past, future, done }, setSteps] = useState<Steps>({ past: [], future: [] });

  function undo(previous: SheetDraft): void {
    setSteps({ past: past.slice(0, -1), future: [structuredClone(current()), ...future], done: "Undone." });
    show(previous);
  }

  function redo(next: SheetDraft): void {
    setSteps({ past: [...past, structuredClone(current())], future: future.slice(1), done: "Redone." });
    show(next);
  }

  const previous = past.at(-1);
  const [next] = future;
  return {
    apply(change, step) {
      const before = structuredClone(current());
      setSteps((steps) => {
        const sameRun = step.typedIn && step.typedIn === steps.typedIn;
        return {
          ...step,
          past: sameRun ? steps.past : [...steps.past, before].slice(-MOST_UNDONE),
          future: [],
        };
      });
      show(change(structuredClone(before)));
    },
    done,
    undo: previous && (() => undo(previous)),
    redo: next && (() => redo(next)),
  };
}
