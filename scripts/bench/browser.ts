import { type Browser, chromium } from "@playwright/test";
import { findChromium } from "../browsers.ts";
import { serveSite } from "../serve-site.ts";

/** Runs a part of the benchmark with the built site served and a fresh browser. */
export async function inBrowser(part: (browser: Browser, origin: string) => Promise<void>): Promise<void> {
  const { origin, stop } = await serveSite();
  const browser = await chromium.launch({
    executablePath: findChromium(),
  });
  try {
    await part(browser, origin);
  } finally {
    await browser.close();
    stop();
  }
}
