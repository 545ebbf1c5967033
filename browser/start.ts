// Fetches an estimator page's scripts once the page has been painted. It is built into each such page.
// Fetched any sooner, they compete with the first paint for the connection and the processor.

/** Some browsers report no paint. */
const LONGEST_WAIT_MS = 400;

const waiting = JSON.parse(document.currentScript?.dataset.scripts ?? "[]") as string[];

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

// A tab in the background, or a frame out of view, is not painted until someone looks at it.
if (document.hidden || parent !== window) start();
else {
  setTimeout(start, LONGEST_WAIT_MS);
  new PerformanceObserver(start).observe({ type: "paint", buffered: true });
}

export {};
