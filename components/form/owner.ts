import type { Estimator } from "@/lib/estimator/estimator.ts";
import { RATE_FILE_ID } from "@/lib/rate-files/limits.ts";

/** The name under which an estimator's work is stored. All rate files share an id, so each adds its utility. */
export function ownerOf({ id, tariff }: Estimator): string {
  return id === RATE_FILE_ID ? `${id}:${tariff.utility}` : id;
}

/** Where the tab keeps what was typed in a field's shortcut. */
export function shortcutKey(owner: string, input: string): string {
  return `waterbill:${owner}:shortcut:${input}`;
}
