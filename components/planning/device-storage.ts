import type { RecordKind } from "@/lib/planning/saved-record.ts";

export function storageKey(estimator: string, kind: RecordKind): string {
  return `waterbill:${estimator}:${kind}`;
}

/** Null when nothing is kept, and undefined when storage is blocked. */
export function readStored(key: string): string | null | undefined {
  try {
    return localStorage.getItem(key);
  } catch {
    return undefined;
  }
}

/** Null erases. False when storage is blocked or full. */
export function writeStored(key: string, text: string | null): boolean {
  try {
    if (text === null) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}
