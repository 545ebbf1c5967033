import { type ReactNode, useEffect, useRef } from "react";
import { useSettled } from "../ui/use-settled.ts";

/** Runs the real snippet, so that what is seen is what gets pasted. */
export function EmbedPreview({ snippet }: { snippet: string }): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const settled = useSettled(snippet, 400);
  useEffect(() => {
    // Unlike innerHTML, a contextual fragment runs its script. `snippetFor` has escaped every value in it.
    holder.current?.replaceChildren(document.createRange().createContextualFragment(settled));
  }, [settled]);
  return (
    <div ref={holder} className="border-edge min-h-96 overflow-hidden rounded-xl border border-dashed" />
  );
}
