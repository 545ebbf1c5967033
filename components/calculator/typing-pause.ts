const PAUSE_MS = 250;

let keyWaiting = false;

/** A form's ref, which watches its keys for `takeKey`. React's own key events would cost each keystroke more. */
export function watchKeys(form: HTMLFormElement): () => void {
  const watching = new AbortController();
  for (const type of ["keydown", "keyup"])
    form.addEventListener(type, () => (keyWaiting = type === "keydown"), { signal: watching.signal });
  return () => watching.abort();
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
