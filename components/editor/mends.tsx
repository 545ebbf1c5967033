import { useEffect, useState, type ReactNode } from "react";
import type { SheetDraft } from "@/lib/drafts/draft-schema.ts";
import { findMends, type Mend } from "@/lib/drafts/mends.ts";
import { Button } from "../ui/button.tsx";
import { useEditor } from "./use-draft.ts";

const SLICE_MS = 25;
const PAUSE_MS = 400;

/** Looks for mends once the typing has paused, a few tries at a time. Undefined while it is looking. */
function useMends(draft: SheetDraft): Mend[] | undefined {
  const [found, setFound] = useState<{ draft: SheetDraft; mends: Mend[] }>();
  useEffect(() => {
    const search = findMends(draft);
    let timer = setTimeout(function work() {
      for (const start = performance.now(); performance.now() - start < SLICE_MS;) {
        const step = search.next();
        if (step.done) return setFound({ draft, mends: step.value });
      }
      timer = setTimeout(work);
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);
  return found?.draft === draft ? found.mends : undefined;
}

function describeSearch(mends: Mend[] | undefined): string {
  if (!mends) return "Looking for what would make it match…";
  return mends.length === 0
    ? "No other rounding or tier limit makes it match. Compare its lines with the real bill, and look for a mistyped price or a charge that is missing."
    : "A change would make it match. Make it only if that is how your bills are worked out.";
}

/** Offers the changes that would make the sample bills match. */
export function Mends(): ReactNode {
  const { draft, review, root } = useEditor();
  const compared = review.samples.filter(({ difference }) => difference).length;
  const mends = useMends(draft);
  function outcome({ matches }: Mend): string {
    if (matches < compared) return `Then ${matches} of the ${compared} bills match.`;
    return matches > 1 ? `Then all ${matches} bills match.` : "Then the bill matches.";
  }
  return (
    <section aria-label="What would make it match" className="bg-tint space-y-3 rounded-lg p-3">
      <p role="status" className="font-medium">
        {describeSearch(mends)}
      </p>
      {mends?.map((mend) => (
        <div key={mend.description} className="flex flex-wrap items-center justify-between gap-2">
          <p className="min-w-0 flex-1 basis-56">
            {mend.description} <span className="hint">{outcome(mend)}</span>
          </p>
          <Button
            className="button"
            aria-description={mend.description}
            onClick={() => root.replace(() => mend.draft, `Changed: ${mend.description}`)}
          >
            Make this change
          </Button>
        </div>
      ))}
    </section>
  );
}
