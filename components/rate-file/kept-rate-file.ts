import { type Day, dayOnClock } from "@/lib/values/calendar.ts";
import { type Fetched, fetchRateFile } from "./fetch-rate-file.ts";

/** The service worker drops the caches that are named after its folder, and leaves this one. */
const CACHE = "waterbill-rate-files";
const MOST_KEPT = 20;
/** A weak signal is treated as none after this long, as it is for pages. */
const PATIENCE_SECONDS = 4;

interface Kept {
  text: string;
  address: string;
  keptOn: Day;
}

async function keptCopy(from: string): Promise<Kept | undefined> {
  const response = await caches.match(from, { cacheName: CACHE });
  return (await response?.json()) as Kept | undefined;
}

/** A file that its host has withdrawn must not come back when there is no signal. */
async function update(from: string, fetched: Fetched): Promise<void> {
  if ("error" in fetched && fetched.unreachable) return;
  const cache = await caches.open(CACHE);
  if ("error" in fetched) await cache.delete(from);
  else await cache.put(from, new Response(JSON.stringify({ ...fetched, keptOn: dayOnClock(new Date()) })));
  for (const request of (await cache.keys()).slice(0, -MOST_KEPT)) await cache.delete(request);
}

/** Fetches a hosted rate file and keeps it. The copy stands in, with its date, while the host cannot be reached. */
export async function fetchOrKept(from: string): Promise<Fetched> {
  // Without HTTPS, or with storage refused, nothing is kept.
  const kept = await keptCopy(from).catch(() => undefined);
  const fetching = fetchRateFile(from);
  void fetching.then((fetched) => update(from, fetched)).catch(() => undefined);
  if (!kept) return fetching;
  return Promise.race([
    fetching.then((fetched) => ("error" in fetched && fetched.unreachable ? kept : fetched)),
    new Promise<Fetched>((resolve) => setTimeout(resolve, PATIENCE_SECONDS * 1000, kept)),
  ]);
}
