import type { Browser } from "@playwright/test";
import { exampleForm } from "../../lib/estimator/answers.ts";
import { writeLink } from "../../lib/estimator/links.ts";
import { estimators } from "../../lib/tariffs/index.ts";
import { median, report } from "./figures.ts";

const ROUNDS = 5;
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };

/** React's first commit marks the page as started, and draws a link's bill. The next task follows its paint. */
const STOPWATCH = `window.shown = new Promise((resolve) => {
  new MutationObserver(() => {
    const started = performance.now();
    requestAnimationFrame(() => setTimeout(() => resolve({ started, painted: performance.now() })));
  }).observe(document, { subtree: true, attributeFilter: ["data-started"] });
});`;

/** Milliseconds from the request, on a first visit. */
async function timesOf(browser: Browser, address: string): Promise<{ started: number; painted: number }> {
  const page = await browser.newPage({ viewport: { width: 360, height: 740 }, serviceWorkers: "block" });
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", NETWORK);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await page.addInitScript(STOPWATCH);
  await page.goto(address, { waitUntil: "commit" });
  const times = await page.evaluate<{ started: number; painted: number }>("shown");
  if (address.includes("?") && !(await page.getByText("at changed rates").first().isVisible()))
    throw new Error(`${address} started without its bill.`);
  await page.close();
  return times;
}

export async function benchLinks(browser: Browser, origin: string): Promise<void> {
  for (const estimator of estimators) {
    const inputs = { ...exampleForm(estimator, "2026-06-01"), priceRise: 5 };
    const link = `${origin}/${estimator.id}/?${writeLink(estimator, inputs)}`;
    const pairs: [bill: number, bare: number][] = [];
    for (let round = 0; round < ROUNDS; round++)
      pairs.push([
        (await timesOf(browser, link)).painted,
        (await timesOf(browser, `${origin}/404.html`)).started,
      ]);
    const ratio = median(pairs.map(([bill, bare]) => bill / bare));
    report(
      `A link's bill ÷ the 404 page's start, ${estimator.id}`,
      `${ratio.toFixed(2)}×; ${median(pairs.map(([bill]) => bill)).toFixed(0)} ms`,
      { text: "1.5×", met: ratio <= 1.5 },
    );
  }
}
