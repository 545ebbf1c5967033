import { useSyncExternalStore } from "react";
import { type Day, dayOnClock } from "@/lib/values/calendar.ts";

const MINUTE_MS = 60_000;

function subscribe(listener: () => void): () => void {
  // A phone stops a hidden tab's timers.
  const timer = setInterval(listener, MINUTE_MS);
  document.addEventListener("visibilitychange", listener);
  return () => {
    clearInterval(timer);
    document.removeEventListener("visibilitychange", listener);
  };
}

function today(): Day {
  return dayOnClock(new Date());
}

/** Today's date, which moves on in a tab that is left open. A prerendered page has `builtOn` until it is hydrated. */
export function useToday(builtOn?: Day): Day {
  return useSyncExternalStore(subscribe, today, () => builtOn ?? today());
}
