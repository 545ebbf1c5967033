// Playwright drives only its own patched Firefox, so this short run uses Puppeteer and the installed one.
import { once } from "node:events";
import { createServer } from "node:http";
import { resolve } from "node:path";
import puppeteer from "puppeteer-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { findFirefox } from "../../scripts/browsers.ts";
import { serveSite } from "../../scripts/serve-site.ts";

const executablePath = findFirefox();
const skipped = !executablePath && !process.env.CI;
if (skipped) console.warn("Skipped the Firefox run: install Firefox, or name it in FIREFOX.");

describe.skipIf(skipped)("in Firefox", () => {
  let site, browser, page, errors;
  beforeAll(async () => {
    site = await serveSite();
    browser = await puppeteer.launch({ browser: "firefox", executablePath });
  });
  afterAll(async () => {
    await browser?.close();
    site.stop();
  });
  beforeEach(async () => {
    errors = [];
    page = await browser.newPage();
    page.on("pageerror", ({ message }) => errors.push(message));
  });
  afterEach(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });

  async function open(path) {
    await page.goto(site.origin + path);
    await page.waitForSelector("html[data-started]:not(:has([data-pending]))");
  }
  const textOf = (selector) =>
    expect.poll(() => page.$eval(selector, (node) => node.innerText), { timeout: 20_000 });
  const total = () => textOf('[data-testid="total"]');
  const press = (words) => page.locator(`:is(button, summary)::-p-text(${words})`).click();
  async function type(name, text) {
    await (await page.waitForSelector(`[name="${name}"]`)).evaluate((box) => box.select());
    await page.type(`[name="${name}"]`, text);
  }
  async function choose(file) {
    await (await page.waitForSelector('input[type="file"]')).uploadFile(resolve(file));
  }

  test("a bill follows the keys, shows a mistake, and outlasts a reload", async () => {
    await open("/vernon/");
    await type("allocation", "10 acres");
    await type("use", "lots");
    await textOf("form").toContain("“lots” is not a number");
    await type("use", "28000");
    await total().toBe("$4,736.47");
    await page.reload();
    await total().toBe("$4,736.47");
    await type("allocation", "12");
    await total().toBe("$2,267.76");
  });

  test("a link opens in Spanish", async () => {
    await open("/es/hemlock/?month=2027-06&kind=home&bedrooms=5");
    await total().toBe("$242.00");
    await textOf("main").toContain("junio de 2027");
  });

  test("a file of readings gives a forecast", async () => {
    await open("/vernon/?allocation=1&use=0#readings");
    await press("Paste readings");
    await choose("tests/cases/readings/unicode-text.txt");
    await press("Use these readings");
    await textOf('[data-testid="forecast"]').toContain("You had used 6,280 m³ by 20 July");
  });

  test("a rate sheet opens as a calculator, and in the editor", async () => {
    await open("/rate-file/");
    await choose("tests/sheets/oshkosh-wi.yaml");
    await total().toBe("$178.92");
    await open("/rate-editor/");
    await choose("tests/sheets/oshkosh-wi.yaml");
    await page.locator('[role="tab"]::-p-text(Check)').click();
    await textOf("main").toContain("It matches, at $178.92");
  });

  test("an embed on another origin reports its total", async () => {
    const host = createServer((_, response) =>
      response.setHeader("Content-Type", "text/html").end(`<!doctype html><output></output>
        <script>addEventListener("waterbill:total", ({ detail }) => (document.querySelector("output").value = detail.total))</script>
        <script src="${site.origin}/embed.js" data-estimator="whitevale" data-inputs="year=2024&units=2"></script>`),
    ).listen(0, "127.0.0.1");
    onTestFinished(() => host.close().closeAllConnections());
    await once(host, "listening");
    await page.goto(`http://127.0.0.1:${host.address().port}`);
    await textOf("output").toBe("374.00");
  });
});
