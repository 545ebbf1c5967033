import { startTransition, useEffect, useState } from "react";

/**
 * A value one frame late, for what is slow to draw. `useDeferredValue` starts that drawing at once, where it can hold
 * up the frame that shows the keystroke. This starts the transition once that frame has been painted.
 */
export function usePainted<Value>(value: Value, first = value): Value {
  const [painted, setPainted] = useState(first);
  useEffect(() => {
    const catchUp = (): void => startTransition(() => setPainted(value));
    // A frame that is out of view is never painted.
    let timer = setTimeout(catchUp, 100);
    const frame = requestAnimationFrame(() => {
      clearTimeout(timer);
      timer = setTimeout(catchUp);
    });
    return () => (cancelAnimationFrame(frame), clearTimeout(timer));
  }, [value]);
  return painted;
}
