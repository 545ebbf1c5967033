import type { Browser } from "@playwright/test";
import { estimators } from "../../lib/tariffs/index.ts";
import { median, percentile, report } from "./figures.ts";

/** What the browser alone costs on this machine. */
const BARE_FIELD = "data:text/html,<form><input inputmode=decimal></form>";

const KEYS = 100;
const ROUNDS = 3;

/**
 * The listener is the last to hear each input, by which time the total has been redrawn. The frame is painted once the
 * next task starts, which is this urgent one or, if it is waiting already, the key coming up.
 */
const STOPWATCH = `
  window.times = [];
  let pressed;
  addEventListener("keydown", (event) => (pressed = event.timeStamp), true);
  addEventListener("input", () => {
    const start = pressed;
    requestAnimationFrame(() => {
      new Promise((painted) => {
        scheduler.postTask(painted, { priority: "user-blocking" });
        addEventListener("keyup", painted, { capture: true, once: true });
      }).then(() => times.push(performance.now() - start));
    });
  });`;

/** The 95th percentile, in milliseconds, from a key going down to its paint. */
async function keystrokes(browser: Browser, address: string): Promise<number> {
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
  const times = await page.evaluate<number[]>("times");
  await page.close();
  return percentile(times, 0.95);
}

export async function benchTyping(browser: Browser, origin: string): Promise<void> {
  const pages = [
    { name: "a bare field", address: BARE_FIELD },
    ...estimators.map(({ id }) => ({ name: id, address: `${origin}/${id}/` })),
  ].map((page) => ({ ...page, rounds: [] as number[] }));
  // Each round goes through every page, so that a busy spell on the machine falls on no page twice.
  for (let round = 0; round < ROUNDS; round++)
    for (const { address, rounds } of pages) rounds.push(await keystrokes(browser, address));

  const bare = median(pages[0]?.rounds ?? []);
  for (const { name, address, rounds } of pages) {
    const time = median(rounds);
    report(
      `A keystroke's paint, ${name}`,
      `${time.toFixed(0)} ms; ${(time / bare).toFixed(1)}× a bare field`,
      address === BARE_FIELD ? undefined : { text: "50 ms", met: time <= 50 },
    );
  }
}
