import type { Browser } from "@playwright/test";
import { percentile } from "./figures.ts";

/** What the browser alone costs on this machine. */
export const BARE_FIELD = "data:text/html,<form><input inputmode=decimal></form>";

const KEYS = 100;

/** The listener is the last to hear each input, by which time the total and chart have been redrawn. */
const STOPWATCH = `
  window.times = { ready: [], painted: [] };
  let pressed;
  addEventListener("keydown", (event) => (pressed = event.timeStamp), true);
  addEventListener("input", () => {
    const start = pressed;
    document.body.getBoundingClientRect();
    times.ready.push(performance.now() - start);
    requestAnimationFrame(() => {
      const channel = new MessageChannel();
      channel.port1.onmessage = () => times.painted.push(performance.now() - start);
      channel.port2.postMessage(0);
    });
  });`;

/** The 95th percentile, in milliseconds, from a key going down until the page is laid out anew, and until that is painted. */
export async function keystrokes(
  browser: Browser,
  address: string,
): Promise<{ ready: number; painted: number }> {
  const page = await browser.newPage({ viewport: { width: 360, height: 740 }, serviceWorkers: "block" });
  await page.goto(address, { waitUntil: "networkidle" });
  let field = page
    .locator(`form input:is([inputmode=decimal], [inputmode=numeric]):not([name=year]):visible`)
    .first();
  if ((await field.count()) === 0) {
    await page.getByText("My bill shows different rates").click();
    field = page.locator('[name="priceRise"]');
  }
  await field.fill("1");
  await page.evaluate(STOPWATCH);
  await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: 4 });
  for (let key = 0; key < KEYS; key++) {
    await page.keyboard.press(key % 2 === 0 ? String(key % 10) : "Backspace");
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  const { ready, painted } = await page.evaluate<{ ready: number[]; painted: number[] }>("times");
  await page.close();
  return { ready: percentile(ready, 0.95), painted: percentile(painted, 0.95) };
}
