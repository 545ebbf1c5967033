import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Browser, chromium } from "@playwright/test";
import lighthouse from "lighthouse";
import type { Estimator } from "../../lib/billing/estimator.ts";
import { exampleForm } from "../../lib/inputs/form-state.ts";
import { writeLink } from "../../lib/inputs/links.ts";
import { estimators } from "../../lib/tariffs/index.ts";
import { findChromium } from "../chromium.ts";
import { ROOT } from "../paths.ts";
import { serveSite } from "../serve-site.ts";
import { median, percentile, report } from "./figures.ts";

const DEBUGGING_PORT = 9333;

/** A link whose bill differs from the example that the page was built with. */
function linkTo(estimator: Estimator): string {
  return `/${estimator.id}/?${writeLink(estimator, { ...exampleForm(estimator, "2026-06-01").texts, priceRise: 5 })}`;
}

async function scriptSize(browser: Browser, address: string, withTools: boolean): Promise<number> {
  const page = await browser.newPage({ serviceWorkers: "block" });
  let bytes = 0;
  page.on("request", (request) => {
    if (request.resourceType() === "script")
      bytes += readFileSync(join(ROOT, "out", `${new URL(request.url()).pathname}.gz`)).length;
  });
  await page.goto(address, { waitUntil: "networkidle" });
  if (withTools) {
    await page
      .locator("details")
      .evaluateAll((folds) => folds.forEach((fold) => fold.setAttribute("open", "")));
    await page.locator('[name="billed"]').waitFor();
    await page.waitForTimeout(500);
  }
  await page.close();
  return bytes / 1024;
}

/** Milliseconds from each key going down to the end of the frame that shows its total and chart. */
async function keystrokes(browser: Browser, address: string): Promise<number[]> {
  const page = await browser.newPage({ viewport: { width: 360, height: 740 }, serviceWorkers: "block" });
  await page.goto(address, { waitUntil: "networkidle" });
  const input = page
    .locator("form input[inputmode=decimal]:visible, form input[inputmode=numeric]:visible")
    .last();
  // Hemlock's fees and Gunter-Ellison may show no number, but every page can raise its prices.
  const field = (await input.count()) > 0 ? input : page.locator('[name="priceRise"]');
  await page.evaluate(`window.delays = []; addEventListener("keydown", ({ timeStamp }) => addEventListener("input", () => requestAnimationFrame(() => {
    const channel = new MessageChannel();
    channel.port1.onmessage = () => delays.push(performance.now() - timeStamp);
    channel.port2.postMessage(0);
  }), { once: true }), true)`);
  if ((await field.count()) === 0) await page.getByText("My bill shows different rates").click();
  await field.fill("1");
  await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: 4 });
  for (let key = 0; key < 60; key++) {
    await page.keyboard.press(key % 2 === 0 ? String(key % 10) : "Backspace");
    await page.waitForTimeout(120);
  }
  const delays = await page.evaluate<number[]>("delays");
  await page.close();
  return delays;
}

async function audit(address: string): Promise<{ score: number; shift: number }> {
  const { lhr } =
    (await lighthouse(address, {
      port: DEBUGGING_PORT,
      onlyCategories: ["performance"],
      logLevel: "silent",
    })) ?? {};
  return {
    score: Math.round(100 * (lhr?.categories.performance?.score ?? 0)),
    shift: lhr?.audits["cumulative-layout-shift"]?.numericValue ?? NaN,
  };
}

export async function benchPages(part: "scripts" | "typing" | "lighthouse"): Promise<void> {
  const { origin, stop } = await serveSite();
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [`--remote-debugging-port=${DEBUGGING_PORT}`],
  });
  try {
    for (const estimator of estimators) {
      const { id } = estimator;
      const address = `${origin}/${id}/`;
      if (part === "scripts") {
        const [first, all] = [
          await scriptSize(browser, address, false),
          await scriptSize(browser, address, true),
        ];
        report(`Script, ${id}`, `${first.toFixed(1)} KiB; ${all.toFixed(1)} with tools`, {
          text: "215 KiB",
          met: all <= 215,
        });
      } else if (part === "typing") {
        const slow = percentile(await keystrokes(browser, address), 0.95);
        report(`Keystroke, 95th percentile, CPU ÷ 4, ${id}`, `${slow.toFixed(0)} ms`, {
          text: "50 ms",
          met: slow < 50,
        });
      } else {
        for (const [name, path] of [
          [id, `/${id}/`],
          [`${id} from a link`, linkTo(estimator)],
        ]) {
          const runs = [await audit(origin + path), await audit(origin + path), await audit(origin + path)];
          const [score, shift] = [
            median(runs.map((run) => run.score)),
            Math.max(...runs.map((run) => run.shift)),
          ];
          report(`Lighthouse mobile, ${name}`, `${score}; layout shift ${shift.toFixed(3)}`, {
            text: "95; 0.05",
            met: score >= 95 && shift < 0.05,
          });
        }
      }
    }
  } finally {
    await browser.close();
    stop();
  }
}
