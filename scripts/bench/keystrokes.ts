import type { Browser } from "@playwright/test";
import { estimators } from "../../lib/tariffs/index.ts";
import { median, percentile, report } from "./figures.ts";

/** What the browser alone costs on this machine. */
const BARE_FIELD = "data:text/html,<form><input inputmode=decimal></form>";

const KEYS = 100;
const ROUNDS = 3;

/**
 * The listener is the last to hear each input, by which time the total and chart have been redrawn. The frame
 * is painted once the next task starts, which is a message or, if it is waiting already, the key coming up.
 */
const STOPWATCH = `
  window.times = { laidOut: [], painted: [] };
  let pressed;
  addEventListener("keydown", (event) => (pressed = event.timeStamp), true);
  addEventListener("input", () => {
    const start = pressed;
    document.body.getBoundingClientRect();
    times.laidOut.push(performance.now() - start);
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      const stop = () => {
        times.painted.push(performance.now() - start);
        port1.onmessage = null;
        removeEventListener("keyup", stop, true);
      };
      port1.onmessage = stop;
      addEventListener("keyup", stop, true);
      port2.postMessage(0);
    });
  });`;

interface Times<Time> {
  laidOut: Time;
  painted: Time;
}

/** The 95th percentile, in milliseconds, from a key going down. */
async function keystrokes(browser: Browser, address: string): Promise<Times<number>> {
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
  const { laidOut, painted } = await page.evaluate<Times<number[]>>("times");
  await page.close();
  return { laidOut: percentile(laidOut, 0.95), painted: percentile(painted, 0.95) };
}

export async function benchTyping(browser: Browser, origin: string): Promise<void> {
  const pages = [
    { name: "a bare field", address: BARE_FIELD },
    ...estimators.map(({ id }) => ({ name: id, address: `${origin}/${id}/` })),
  ].map((page) => ({ ...page, rounds: [] as Times<number>[] }));
  // Each round goes through every page, so that a busy spell on the machine falls on no page twice.
  for (let round = 0; round < ROUNDS; round++)
    for (const { address, rounds } of pages) rounds.push(await keystrokes(browser, address));

  const middle = (rounds: Times<number>[] = [], stage: keyof Times<number>): number =>
    median(rounds.map((times) => times[stage]));
  const bare = middle(pages[0]?.rounds, "painted");
  for (const { name, address, rounds } of pages) {
    const [laidOut, painted] = [middle(rounds, "laidOut"), middle(rounds, "painted")];
    report(
      `Keystroke, 95th percentile, CPU ÷ 4, ${name}`,
      `${laidOut.toFixed(0)} ms; ${painted.toFixed(0)} painted; ${(painted / bare).toFixed(1)} × bare`,
      address === BARE_FIELD ? undefined : { text: "50 ms", met: laidOut < 50 },
    );
  }
}
