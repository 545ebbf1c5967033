import { memo, type ReactNode, useCallback, useState } from "react";
import { Loading } from "./loading.tsx";

interface Props {
  id?: string;
  title: string;
  hint?: string;
  /** Unfolds it on becoming true. Only the reader folds it again. */
  reveal?: boolean;
  /** Draws and loads the content only once it has been opened. */
  lazy?: boolean;
  children: ReactNode;
}

const Summary = memo(function Summary({
  title,
  hint,
  open,
}: Pick<Props, "title" | "hint"> & { open: boolean }): ReactNode {
  return (
    <summary className="flex min-h-12 list-none items-center justify-between gap-3 py-2.5 font-medium [&::-webkit-details-marker]:hidden">
      <span>
        {title}
        {hint && <span className="hint block font-normal">{hint}</span>}
      </span>
      <span
        aria-hidden
        className={`border-accent mr-1 size-2 shrink-0 border-r-2 border-b-2 ${open ? "-rotate-135" : "rotate-45"}`}
      />
    </summary>
  );
});

export function Fold({ id, title, hint, reveal = false, lazy = false, children }: Props): ReactNode {
  const [state, setState] = useState({ reveal, open: reveal, seen: reveal });
  if (reveal !== state.reveal) setState({ reveal, open: state.open || reveal, seen: state.seen || reveal });
  const follow = useCallback((details: HTMLDetailsElement | null): void => {
    if (!details) return;
    const { open } = details;
    setState((was) => (was.open === open ? was : { ...was, open, seen: was.seen || open }));
  }, []);
  return (
    <details
      // It may have been opened before the page's script arrived.
      ref={follow}
      id={id}
      className="border-rule border-t"
      open={state.open}
      onToggle={({ currentTarget }) => follow(currentTarget)}
    >
      <Summary title={title} hint={hint} open={state.open} />
      <div className="space-y-5 pt-1 pb-5">
        {lazy ? state.seen && <Loading>{children}</Loading> : children}
      </div>
    </details>
  );
}

/** Moves to a control, unfolding what holds it. */
export function goTo(control: HTMLElement | null | undefined): void {
  const fold = control?.closest("details");
  if (fold) fold.open = true;
  control?.focus({ preventScroll: true });
  control?.scrollIntoView({ block: "center" });
}
