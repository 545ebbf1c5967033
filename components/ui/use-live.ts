import { useSyncExternalStore } from "react";

const neverChanges = (): (() => void) => () => undefined;

/** False while the page is built and taken over, and true once the address and the clock can be read. */
export function useLive(): boolean {
  return useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
}
