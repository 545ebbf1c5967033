// Fetches an estimator page's scripts. It is built into the head of each such page.
// On a slow connection the download is what takes the time, so it starts at once. On a fast one the scripts
// would arrive during the first layout and compete with it for the processor, so they wait for the paint.

/** A page that took longer than this to start arriving is on a slow connection. */
const SLOW_REPLY_MS = 50;
/** Some browsers report no paint. */
const LONGEST_WAIT_MS = 400;

// The page names its scripts in tags of a type that no browser fetches.
const tags = [...document.querySelectorAll('script[type="text/waiting"]')];
const waiting = tags.map((tag) => tag.getAttribute("src"));
for (const tag of tags) tag.remove();

/** The page says so for as long as it has not started. Webpack tries a script again only once its tag is gone. */
function onerror(this: HTMLScriptElement): void {
  document.documentElement.dataset.stalled = "";
  this.remove();
}

function start(): void {
  // They download together and run in order, so that Next.js starts once, with everything in place.
  for (const src of waiting.splice(0))
    document.head.append(Object.assign(document.createElement("script"), { src, async: false, onerror }));
}

const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
const slow = !arrival || arrival.responseStart - arrival.requestStart > SLOW_REPLY_MS;

// A tab in the background, or a frame out of view, is not painted until someone looks at it.
if (slow || document.hidden || parent !== window) start();
else {
  setTimeout(start, LONGEST_WAIT_MS);
  new PerformanceObserver(start).observe({ type: "paint", buffered: true });
}

export {};
