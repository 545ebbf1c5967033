// Keeps the pages that a person has used, for when there is no signal. It is built to /sw.js.
import { clientsClaim, copyResponse, type WorkboxPlugin } from "workbox-core";
import { ExpirationPlugin } from "workbox-expiration";
import { registerRoute } from "workbox-routing";
import { CacheFirst, NetworkFirst } from "workbox-strategies";

declare const self: ServiceWorkerGlobalScope;
/** The site's pages and other files with fixed names, relative to its folder. The build fills this in. */
declare const PAGES: readonly string[];
/** The page for when one has not been kept, under each language's folder. */
declare const NO_SIGNAL: Readonly<Record<string, string>>;

const { scope } = self.registration;
const CACHES = { pages: `waterbill ${scope} pages`, scripts: `waterbill ${scope} scripts` };
/** A weak signal is treated as none after this long. */
const PATIENCE_SECONDS = 4;
/** Room for several releases, since a page that was kept earlier still needs the scripts of its own. */
const MAX_SCRIPTS = 400;

function noSignalAt(address: string): string | undefined {
  return Object.entries(NO_SIGNAL).findLast(([folder]) => address.startsWith(scope + folder))?.[1];
}

/** One address for a page, whatever inputs follow it and however its host spells a folder. */
function pageAt(address: string): string {
  const { origin, pathname } = new URL(address);
  return (origin + pathname).replace(/\/(index\.html)?$/, "");
}

const KNOWN = new Set(PAGES.map((page) => pageAt(scope + page)));

const keptPages: WorkboxPlugin = {
  cacheKeyWillBeUsed: ({ request }) => Promise.resolve(pageAt(request.url)),
  fetchDidSucceed: ({ response }) =>
    response.status < 500 ? Promise.resolve(response) : Promise.reject(new Error("The host is down.")),
  // A browser refuses a redirected response as the answer to a navigation, so a plain copy is kept.
  cacheWillUpdate: async ({ response }) => {
    if (response.status !== 200) return null;
    return response.redirected ? copyResponse(response) : response;
  },
  handlerDidError: ({ request }) =>
    Promise.resolve(
      request.mode === "navigate"
        ? new Response(noSignalAt(request.url), { status: 503, headers: { "Content-Type": "text/html" } })
        : undefined,
    ),
};

// Pages come from the network first, so that new rates show at the next visit.
registerRoute(
  ({ url }) => KNOWN.has(pageAt(url.href)),
  new NetworkFirst({
    cacheName: CACHES.pages,
    networkTimeoutSeconds: PATIENCE_SECONDS,
    matchOptions: { ignoreVary: true },
    plugins: [keptPages],
  }),
);

// These names change with their content.
registerRoute(
  ({ url }) => url.href.startsWith(`${scope}_next/static/`),
  new CacheFirst({
    cacheName: CACHES.scripts,
    matchOptions: { ignoreVary: true },
    plugins: [new ExpirationPlugin({ maxEntries: MAX_SCRIPTS, matchOptions: { ignoreVary: true } })],
  }),
);

/** Version 0.1.0 kept the whole site, in a cache named after its build. */
async function dropOtherCaches(): Promise<void> {
  const others = (await caches.keys()).filter(
    (name) => name.startsWith(`waterbill ${scope} `) && !Object.values(CACHES).includes(name),
  );
  await Promise.all(others.map((name) => caches.delete(name)));
}

self.addEventListener("install", (event) => event.waitUntil(self.skipWaiting()));
self.addEventListener("activate", (event) => event.waitUntil(dropOtherCaches()));
clientsClaim();
