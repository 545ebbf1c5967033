const PAUSE_MS = 250;
let lastKey = -Infinity;

export function noteKey(): void {
  lastKey = performance.now();
}

export function isTyping(): boolean {
  return performance.now() - lastKey < PAUSE_MS;
}

/**
 * Runs work now, or, in the middle of typing, at the next pause or on leaving the field. It is tried again
 * for as long as it returns false. Returns a way to call it off.
 */
export function atTypingPause(work: () => boolean): () => void {
  const stop = (): void => {
    clearInterval(timer);
    removeEventListener("focusout", attempt);
  };
  const attempt = (): void => {
    if (work()) stop();
  };
  const timer = setInterval(attempt, PAUSE_MS);
  addEventListener("focusout", attempt);
  if (!isTyping()) attempt();
  return stop;
}
