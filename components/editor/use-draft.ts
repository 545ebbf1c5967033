import { zodResolver } from "@hookform/resolvers/zod";
import { createContext, useContext, useDeferredValue, useEffect, useMemo } from "react";
import { useForm, useWatch, type FieldValues, type Resolver } from "react-hook-form";
import { custom, superRefine } from "zod/mini";
import type { SheetDraft } from "@/lib/drafts/draft-schema.ts";
import { reviewDraft, type Review } from "@/lib/drafts/review.ts";
import type { Problem } from "@/lib/values/refusal.ts";
import { keyOf } from "../form/form-keys.ts";
import { Lens } from "./lens.ts";
import { type History, useHistory } from "./use-history.ts";
import type { StoredDraft } from "./use-stored-draft.ts";

export type FieldProblem = Pick<Problem, "message" | "missing">;

interface Editing {
  draft: SheetDraft;
  /** Every change to the draft goes through this lens, or one made from it. */
  root: Lens<SheetDraft>;
  /** The check of the draft, a moment behind the typing. */
  review: Review;
  problemAt: (at: string) => FieldProblem | undefined;
  history: History;
}

let last: { text: string; review: Review } | undefined;

/** The form's errors and the live calculator need the same check, which is made once. */
function reviewed(draft: SheetDraft): Review {
  const text = JSON.stringify(draft);
  if (last?.text !== text) last = { text, review: reviewDraft(draft) };
  return last.review;
}

/** Its issues are those of the rate sheet's own schema and readers, each at the field that it comes from. */
const finishedDraft = custom<SheetDraft>().check(
  superRefine((draft, context) => {
    for (const { at, message } of reviewed(draft).problems)
      context.addIssue({ code: "custom", path: [keyOf(at)], message });
  }),
);

/** The editor's form, with undo. It is stored at every change. */
export function useDraft({ opening, keep }: StoredDraft): Editing {
  const { control, formState, getValues, reset, trigger } = useForm<FieldValues>({
    defaultValues: opening,
    resolver: zodResolver(finishedDraft) as unknown as Resolver,
  });
  const draft = useWatch({ control }) as SheetDraft;
  const settled = useDeferredValue(draft);
  const review = useMemo(() => reviewed(settled), [settled]);
  useEffect(() => void trigger(), [trigger, settled]);

  function show(next: SheetDraft): void {
    reset(next, { keepErrors: true });
    keep(next);
  }
  const history = useHistory(() => getValues() as SheetDraft, show);

  function problemAt(at: string): FieldProblem | undefined {
    const message = formState.errors[keyOf(at)]?.message;
    if (typeof message !== "string") return undefined;
    return { message, missing: review.problems.find((problem) => problem.at === at)?.missing };
  }

  return { draft, root: Lens.root({ draft, apply: history.apply }), review, problemAt, history };
}

interface Editor extends Editing {
  /** True once the person has moved on from the rates, after which a blank is shown as a problem. */
  insistent: boolean;
  /** Goes to a field, from whichever step. */
  show: (at: string) => void;
}

export const EditorContext = createContext<Editor | undefined>(undefined);

export function useEditor(): Editor {
  return useContext(EditorContext) as Editor;
}
