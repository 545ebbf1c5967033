const PAUSE_MS = 250;

let keyWaiting = false;

/** For a form's `keydown` and `keyup`. */
export function noteKey({ type }: { type: string }): void {
  keyWaiting = type === "keydown";
}

/** Whether the change at hand came from a key, as opposed to a click or a paste. Each key counts once. */
export function takeKey(): boolean {
  const waiting = keyWaiting;
  keyWaiting = false;
  return waiting;
}

/** Runs work at the next such event or pause in typing, and again until it returns true. Returns a way to call it off. */
export function afterTyping(event: "keyup" | "focusout", work: () => boolean): () => void {
  const stop = (): void => {
    clearInterval(timer);
    removeEventListener(event, attempt);
  };
  const attempt = (): void => {
    if (work()) stop();
  };
  const timer = setInterval(attempt, PAUSE_MS);
  addEventListener(event, attempt);
  return stop;
}
