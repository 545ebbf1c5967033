import type { ReactNode } from "react";
import { useSettled } from "./use-settled.ts";

/** Tells a screen reader the result once typing pauses, instead of at every key. */
export function Announcer({ text }: { text: string }): ReactNode {
  return (
    <p role="status" aria-live="polite" className="sr-only">
      {useSettled(text, 700)}
    </p>
  );
}
