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
import { median, report } from "./figures.ts";
import { BARE_FIELD, keystrokes } from "./keystrokes.ts";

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
      bytes += readFileSync(
        join(ROOT, "out", `${decodeURIComponent(new URL(request.url()).pathname)}.gz`),
      ).length;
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

async function audit(address: string): Promise<{ score: number; shift: number }> {
  const { lhr } =
    (await lighthouse(address, {
      port: DEBUGGING_PORT,
      onlyCategories: ["performance"],
      disableFullPageScreenshot: true,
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
    if (part === "typing") {
      const { ready, painted } = await keystrokes(browser, BARE_FIELD);
      report(
        "Keystroke in a page with one field and no script",
        `${ready.toFixed(0)} ms; ${painted.toFixed(0)} painted`,
      );
    }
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
        const { ready, painted } = await keystrokes(browser, address);
        report(
          `Keystroke, 95th percentile, CPU ÷ 4, ${id}`,
          `${ready.toFixed(0)} ms; ${painted.toFixed(0)} painted`,
          { text: "50 ms", met: ready < 50 },
        );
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
