import { zodResolver } from "@hookform/resolvers/zod";
import { createContext, useContext, useDeferredValue, useEffect, useMemo, useState } from "react";
import { get, useForm, useWatch, type FieldValues, type Resolver } from "react-hook-form";
import { custom, superRefine } from "zod/mini";
import { reviewDraft, type Review } from "@/lib/drafts/review.ts";
import type { SheetDraft } from "@/lib/drafts/draft-schema.ts";
import { newDraft } from "@/lib/drafts/sheet-draft.ts";
import { keyOf } from "../form/form-keys.ts";
import type { Fault } from "../ui/question.tsx";
import { parseStored, readStored, writeStored } from "../ui/storage.ts";

export interface Editing {
  draft: SheetDraft;
  /** The check of the draft, a moment behind the typing. */
  review: Review;
  faultAt: (at: string) => Fault | undefined;
  /** Sets one field, by its name in the draft. */
  set: (at: string, value: unknown) => void;
  /** Changes a copy of the draft, or gives another in its place. `done` says what happened. */
  edit: (change: (draft: SheetDraft) => SheetDraft | void, done?: string) => void;
  done?: string;
  undo?: () => void;
  redo?: () => void;
  /** False when the browser would not keep the draft. */
  kept: boolean;
}

/** The number is the draft's format. */
export const DRAFT_KEY = "waterbill:rate-editor:1";
const MOST_UNDONE = 100;

let last: { text: string; review: Review } | undefined;

/** The form's errors and the live calculator need the same check, which is made once. */
function reviewed(draft: SheetDraft): Review {
  const text = JSON.stringify(draft);
  if (last?.text !== text) last = { text, review: reviewDraft(draft) };
  return last.review;
}

/** Its issues are those of the rate sheet's own schema and readers, each at the field that it comes from. */
const draftSchema = custom<SheetDraft>().check(
  superRefine((draft, context) => {
    for (const { at, message, missing } of reviewed(draft).problems)
      context.addIssue({ code: "custom", path: [keyOf(at)], message, params: { missing } });
  }),
);

/** This tab's own draft comes first, so that two tabs do not take each other's on reloading. */
function storedDraft(): SheetDraft {
  const stored = parseStored<SheetDraft>(readStored("tab", DRAFT_KEY) ?? readStored("device", DRAFT_KEY));
  return Array.isArray(stored?.charges) ? newDraft(stored) : newDraft();
}

export function isStarted({ charges, updates, publisher }: SheetDraft): boolean {
  return charges.length + updates.length + publisher.length > 0;
}

export function valueAt<Value>(draft: SheetDraft, at: string): Value {
  return get<SheetDraft, Value>(draft, at);
}

interface Step {
  draft: SheetDraft;
  /** The field that was typed in, since a run of keys there is one step. */
  at?: string;
}

/** The editor's form, with undo. It is kept on the device at every change. */
export function useDraft(): Editing {
  const [opening] = useState(storedDraft);
  const { control, formState, getValues, reset, setValue, trigger } = useForm<FieldValues>({
    defaultValues: opening,
    resolver: zodResolver(draftSchema) as unknown as Resolver,
  });
  const draft = useWatch({ control }) as SheetDraft;
  const settled = useDeferredValue(draft);
  const review = useMemo(() => reviewed(settled), [settled]);
  useEffect(() => void trigger(), [trigger, settled]);

  const [history, setHistory] = useState<{ past: Step[]; future: Step[]; done?: string }>({
    past: [],
    future: [],
  });
  const [kept, setKept] = useState(true);
  const snapshot = (): SheetDraft => structuredClone(getValues() as SheetDraft);

  function keep(): void {
    const text = JSON.stringify(getValues());
    setKept([writeStored("tab", DRAFT_KEY, text), writeStored("device", DRAFT_KEY, text)].includes(true));
  }

  function remember(at?: string, done?: string): void {
    const step = { draft: snapshot(), at };
    setHistory(({ past }) => ({
      past: at && past.at(-1)?.at === at ? past : [...past.slice(1 - MOST_UNDONE), step],
      future: [],
      done,
    }));
  }

  function replace(next: SheetDraft): void {
    reset(next, { keepErrors: true });
    keep();
  }

  function travel(from: "past" | "future"): (() => void) | undefined {
    const step = history[from].at(-1);
    const to = from === "past" ? "future" : "past";
    return (
      step &&
      (() => {
        setHistory({
          ...history,
          [from]: history[from].slice(0, -1),
          [to]: [...history[to], { draft: snapshot() }],
          done: from === "past" ? "Undone." : "Redone.",
        });
        replace(step.draft);
      })
    );
  }

  return {
    draft,
    review,
    faultAt(at) {
      const message = formState.errors[keyOf(at)]?.message;
      return typeof message === "string"
        ? { message, missing: review.problems.find((fault) => fault.at === at)?.missing }
        : undefined;
    },
    set(at, value) {
      remember(at);
      setValue(at, value);
      keep();
    },
    edit(change, done) {
      const copy = snapshot();
      remember(undefined, done);
      replace(change(copy) ?? copy);
    },
    done: history.done,
    undo: travel("past"),
    redo: travel("future"),
    kept,
  };
}

interface Editor extends Editing {
  /** True once the person has moved on from the rates, after which a blank is shown as a fault. */
  insistent: boolean;
  /** Goes to a field, from whichever step. */
  show: (at: string) => void;
}

export const EditorContext = createContext<Editor | undefined>(undefined);

export function useEditor(): Editor {
  return useContext(EditorContext) as Editor;
}
