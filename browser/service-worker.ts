// Keeps the site for when there is no signal. It is built to /sw.js, with the two constants filled in.
declare const BUILD: string;
/** Relative to the site's folder. */
declare const FILES: readonly string[];

// The DOM's types and a worker's cannot be loaded together, so the little that is used is named here.
interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const worker = self as unknown as {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate" | "fetch", listener: (event: WorkerEvent) => void): void;
};

const { scope } = worker.registration;
const PREFIX = `waterbill ${scope} `;
const KEPT = new Set(FILES.map((file) => scope + file));
/** A weak signal is treated as none after this long. */
const PATIENCE_MS = 4000;

function isHashed(address: string): boolean {
  return address.startsWith(`${scope}_next/static/`);
}

async function install(): Promise<void> {
  const cache = await caches.open(PREFIX + BUILD);
  await cache.addAll(
    [...KEPT].map((address) => new Request(address, { cache: isHashed(address) ? "default" : "no-cache" })),
  );
  await worker.skipWaiting();
}

async function activate(): Promise<void> {
  // The build before this one stays, since a page that is still open may yet ask for its scripts.
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== PREFIX + BUILD);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** Pages come from the network first, so that new rates show at the next visit. */
async function freshOrKept(request: Request, address: string): Promise<Response> {
  const kept = await caches.match(address, { cacheName: PREFIX + BUILD, ignoreVary: true });
  const fresh = fetch(request, { cache: "no-cache" });
  if (!kept) return fresh;
  const late = new Promise<Response>((resolve) => setTimeout(() => resolve(kept), PATIENCE_MS));
  return Promise.race([
    fresh.then(
      (response) => (response.status >= 500 ? kept : response),
      () => kept,
    ),
    late,
  ]);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  const address = [origin + pathname, `${origin + pathname}/`].find(
    (each) => KEPT.has(each) || isHashed(each),
  );
  if (request.method !== "GET" || !address) return;
  event.respondWith(
    isHashed(address)
      ? caches.match(address, { ignoreVary: true }).then((kept) => kept ?? fetch(request))
      : freshOrKept(request, address),
  );
});

export {};
