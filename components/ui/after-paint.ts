import { startTransition, useEffect, useState } from "react";
import { useLive } from "./use-live.ts";

/** Puts work off until the next frame is on screen, so that a keystroke has that frame to itself. Returns how to cancel. */
export function afterPaint(work: () => void): () => void {
  const cancel = (): void => (cancelAnimationFrame(frame), clearTimeout(timer));
  // A frame that is out of view is never painted.
  let timer = setTimeout(() => (cancel(), work()), 100);
  const frame = requestAnimationFrame(() => {
    clearTimeout(timer);
    timer = setTimeout(work);
  });
  return cancel;
}

/** A value one frame late, for what is slow to draw. `useDeferredValue` would start that drawing before the paint. */
export function usePainted<Value>(value: Value, first = value): Value {
  const [painted, setPainted] = useState(first);
  useEffect(() => afterPaint(() => startTransition(() => setPainted(value))), [value]);
  return painted;
}

/** False until a new part has been painted, so that what is not needed at once can follow. A built page has it all. */
export function useUnhurried(): boolean {
  return usePainted(true, !useLive());
}
