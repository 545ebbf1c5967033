// Keeps a form's link in the page's address, and in the tab's storage for when the address does not have it.
import { blankForm } from "@/lib/estimator/answers.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { RATE_FILE_ID } from "@/lib/rate-files/limits.ts";
import type { Day } from "@/lib/values/calendar.ts";
import { fragment, queryWith, replaceAddress } from "../ui/address.ts";
import { filePath, pathOfPage } from "../ui/site-path.ts";
import { parseStored, readStored, writeStored } from "../ui/storage.ts";

/** Browsers refuse to change the address for a while once it has changed too often. */
const RETRY_MS = 1000;

interface Kept {
  link: string;
  /** The query that the address had, which lags behind the link while the browser refuses to change it. */
  search: string;
  /** The rates that a new form would then have opened on. */
  usual?: string;
}

function usualRates(estimator: Estimator, today: Day): string | undefined {
  return estimator.id === RATE_FILE_ID ? Object.values(blankForm(estimator, today))[0] : undefined;
}

/** A form that was on the rates in force stays on them when its rate file has been replaced. */
function onUsualRates({ link, usual }: Kept, estimator: Estimator, today: Day): string {
  const [query, input, now] = [
    new URLSearchParams(link),
    estimator.dating?.input,
    usualRates(estimator, today),
  ];
  if (!input || !now || query.get(input) !== usual) return link;
  query.set(input, now);
  return query.toString();
}

function storageKey(): string {
  const rates = queryWith("", ["tariff", "estimator", "kept"]) + (fragment().get("sheet") ?? "");
  return `waterbill:form:${filePath(pathOfPage())}${rates}`;
}

/** Returns how to stop trying. */
export function keepLink(link: string, estimator: Estimator, today: Day): () => void {
  const usual = usualRates(estimator, today);
  const store = (): boolean =>
    writeStored("tab", storageKey(), JSON.stringify({ link, search: location.search, usual } satisfies Kept));
  function write(): void {
    if (!replaceAddress({ search: queryWith(link) })) timer = window.setTimeout(write, RETRY_MS);
    store();
  }
  // Changing the address would hold up a keystroke's paint. Storage covers a reload that comes first.
  let timer = window.setTimeout(write);
  store();
  return () => clearTimeout(timer);
}

function wasReloaded(): boolean {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return navigation?.type === "reload";
}

/** The link that this tab left here, unless the address asks for another. `bare` is an address that asks for none. */
export function linkLeftInTab(estimator: Estimator, bare: boolean, today: Day): string | undefined {
  // A file from this device has no address that would tell it from the last.
  if (estimator.id === RATE_FILE_ID && !location.search && !fragment().has("sheet")) return undefined;
  const kept = parseStored<Kept>(readStored("tab", storageKey()));
  if (!kept) return undefined;
  const same = queryWith(kept.link) === location.search;
  const lagging = kept.search === location.search && wasReloaded();
  return bare || same || lagging ? onUsualRates(kept, estimator, today) : undefined;
}
