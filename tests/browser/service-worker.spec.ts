import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn } from "../../cli/site-files.ts";
import { hostInFolder } from "../hosted-site.ts";
import { sheetText } from "../rate-sheets.ts";
import { answer, expect, open, openTool, test, total } from "../site.ts";

test.use({ serviceWorkers: "allow" });

const LINK = "oakdale/?year=2018&area=10";

/** The paths in every cache. */
const kept = (page) =>
  page.evaluate(async () => {
    const lists = await Promise.all(
      (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
    );
    return lists.flat().map(({ url }) => decodeURIComponent(new URL(url).pathname));
  });

/** Opens Oakdale, and waits until the worker has the page and every script that it names, but for `missing`. */
async function visit(page, { url, folder }, missing) {
  await open(page, url + LINK);
  const named = readFileSync(join(folder, "oakdale/index.html"), "utf8")
    .match(/\/city\/water\/_next\/static\/[^"\\ ]+\.(js|css)/g)
    .map(decodeURIComponent)
    .filter((path) => !missing || !path.endsWith(missing));
  await expect.poll(() => kept(page)).toEqual(expect.arrayContaining(["/city/water/oakdale", ...named]));
}

async function expectOffline(page, hosting, amount) {
  hosting.online = false;
  await open(page, `${hosting.url}oakdale/?area=10&year=2018`);
  await expect(total(page)).toHaveText(amount);
  await openTool(page, "What if");
  await expect(page.getByRole("slider")).toBeVisible();
}

/** A new release, as a build makes it: a changed price, new hashes for its scripts, and none of the old ones. */
function release({ folder }) {
  const renamed = (text) => text.replace(/\b[\da-f]{16}\b/g, (hash) => [...hash].reverse().join(""));
  for (const file of filesIn(folder).filter((name) => /\.(js|html|css)$/.test(name))) {
    const text = renamed(readFileSync(join(folder, file), "utf8"));
    rmSync(join(folder, file));
    writeFileSync(join(folder, renamed(file)), text.replaceAll("27.81", "30.00"));
  }
}

/** Whether the kept Oakdale is the one that the host now has. */
async function keepsLatest(page, { url, folder }) {
  const text = await page.evaluate(async (key) => (await caches.match(key))?.text(), `${url}oakdale`);
  return text === readFileSync(join(folder, "oakdale/index.html"), "utf8");
}

test("one visit keeps that page and its tools, and no other", async ({ page, host }, testInfo) => {
  const hosting = await hostInFolder(host, testInfo.outputPath());
  await visit(page, hosting);
  const fetched = hosting.asked.filter((path) => path.endsWith(".js"));
  const code = fetched.map((path) =>
    readFileSync(testInfo.outputPath(`.${decodeURIComponent(path)}`), "utf8"),
  );
  expect(code.join()).not.toMatch(/84\.85|rate_structure/);
  expect(hosting.asked.filter((path) => !/_next|icon|sw\.js|oakdale/.test(path))).toEqual([]);

  await expectOffline(page, hosting, "$278.10");
  await answer(page, { area: "20" });
  await expect(total(page)).toHaveText("$556.20");
  await page.goto(`${hosting.url}vernon/`);
  await expect(page.getByText("has not been kept on this device")).toBeVisible();
});

test("new rates show at the next visit online, and are kept", async ({ page, host }, testInfo) => {
  const hosting = await hostInFolder(host, testInfo.outputPath());
  await visit(page, hosting);

  release(hosting);
  await page.goto("about:blank");
  await visit(page, hosting);
  await expect(total(page)).toHaveText("$300.00");
  await expect.poll(() => keepsLatest(page, hosting)).toBe(true);
  await expectOffline(page, hosting, "$300.00");
});

test("it works on a host that takes the slash off a folder", async ({ page, host }, testInfo) => {
  const hosting = await hostInFolder(host, testInfo.outputPath());
  hosting.intercept = ({ url }, response) =>
    /oakdale\/($|\?)/.test(url) &&
    response.writeHead(308, { Location: url.replace("oakdale/", "oakdale") }).end();
  await visit(page, hosting);
  await open(page, `${hosting.url}oakdale/?year=2018&area=20`);
  await expect(total(page)).toHaveText("$556.20");
  await expectOffline(page, hosting, "$278.10");
});

test("the kept page stands in for a host that is down or slow", async ({ page, host }, testInfo) => {
  const hosting = await hostInFolder(host, testInfo.outputPath());
  await visit(page, hosting);
  for (const intercept of [
    (_, response) => response.writeHead(502).end(),
    ({ url }) => url.includes("oakdale"),
  ]) {
    hosting.intercept = intercept;
    await page.goto("about:blank");
    await open(page, hosting.url + LINK);
    await expect(total(page)).toHaveText("$278.10");
  }
});

test("one missing file costs only that file", async ({ page, host }, testInfo) => {
  const hosting = await hostInFolder(host, testInfo.outputPath());
  const tool = filesIn(hosting.folder).find(
    (file) =>
      file.endsWith(".js") &&
      readFileSync(join(hosting.folder, file), "utf8").includes("matches the estimate to the cent"),
  );
  rmSync(join(hosting.folder, tool));
  await visit(page, hosting, tool);
  await expectOffline(page, hosting, "$278.10");
});

test("it takes over from a worker that kept the whole site", async ({ page, host }, testInfo) => {
  const hosting = await hostInFolder(host, testInfo.outputPath());
  const worker = join(hosting.folder, "sw.js");
  const current = readFileSync(worker);
  writeFileSync(
    worker,
    `oninstall = (event) => event.waitUntil(caches.open("waterbill " + registration.scope + " 0123456789abcdef").then((cache) => cache.add("vernon/")));
    onactivate = (event) => event.waitUntil(clients.claim());
    onfetch = (event) => event.respondWith(fetch(event.request));`,
  );
  await open(page, hosting.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.evaluate(() => caches.open("the owner's").then((cache) => cache.put("/own", new Response())));

  writeFileSync(worker, current);
  await visit(page, hosting);
  expect((await kept(page)).filter((path) => /vernon|own/.test(path))).toEqual(["/own"]);
  await expectOffline(page, hosting, "$278.10");
});

for (const [how, fail] of Object.entries({
  "are cut off": ({ socket }) => socket.destroy(),
  "never come": () => true,
  "are not uploaded yet": (_, response) => response.writeHead(404).end(),
  "are answered with a page": (_, response) =>
    response.writeHead(200, { "Content-Type": "text/html" }).end("<p>"),
})) {
  test(`a release whose scripts ${how} leaves the kept page working`, async ({ page, host }, testInfo) => {
    const hosting = await hostInFolder(host, testInfo.outputPath());
    await visit(page, hosting);
    release(hosting);
    hosting.intercept = (request, response) => request.url.includes("_next") && fail(request, response);
    await page.goto("about:blank");
    await open(page, hosting.url + LINK);
    await expect(total(page)).toHaveText("$278.10");
    await expectOffline(page, hosting, "$278.10");
  });
}

test("a release that arrives late is kept with its scripts, for the next visit", async ({
  page,
  host,
}, testInfo) => {
  const hosting = await hostInFolder(host, testInfo.outputPath());
  await visit(page, hosting);
  release(hosting);
  const held = [];
  hosting.intercept = ({ url }, response) => url.includes("oakdale") && held.push(response);
  await page.goto("about:blank");
  await open(page, hosting.url + LINK);
  await expect(total(page)).toHaveText("$278.10");

  const html = readFileSync(join(hosting.folder, "oakdale/index.html"));
  held[0].writeHead(200, { "Content-Type": "text/html" }).end(html);
  await expect.poll(() => keepsLatest(page, hosting)).toBe(true);
  await expectOffline(page, hosting, "$300.00");
});

test("scripts that a kept page names outlast any number of others", async ({ page, host }, testInfo) => {
  const hosting = await hostInFolder(host, testInfo.outputPath());
  await visit(page, hosting);
  await page.evaluate(async (scope) => {
    const cache = await caches.open(`waterbill ${scope} scripts`);
    for (let at = 0; at < 450; at++) await cache.put(`${scope}_next/static/spare-${at}.js`, new Response());
  }, hosting.url);
  await open(page, hosting.url);
  await expect
    .poll(async () => (await kept(page)).filter((path) => path.includes("spare-")).length)
    .toBe(300);
  await expectOffline(page, hosting, "$278.10");
});

test("once the browser clears its storage, a page says so, and is kept again", async ({
  page,
  host,
}, testInfo) => {
  const hosting = await hostInFolder(host, testInfo.outputPath());
  await visit(page, hosting);
  hosting.online = false;
  await page.evaluate((scope) => caches.delete(`waterbill ${scope} scripts`), hosting.url);
  await page.goto(hosting.url + LINK);
  await expect(page.getByText("has not been kept on this device")).toBeVisible();
  hosting.online = true;
  await visit(page, hosting);
  await expectOffline(page, hosting, "$278.10");
});

test("with no room to keep it, a new release still shows", async ({ page, host, context }, testInfo) => {
  const hosting = await hostInFolder(host, testInfo.outputPath());
  await visit(page, hosting);
  await context.serviceWorkers()[0].evaluate(() => {
    Cache.prototype.put = () => Promise.reject(new DOMException("Full", "QuotaExceededError"));
  });
  release(hosting);
  await page.goto("about:blank");
  await open(page, hosting.url + LINK);
  await expect(total(page)).toHaveText("$300.00");
  await expectOffline(page, hosting, "$278.10");
});

async function visitPage(page, { url }, path) {
  await open(page, url + path);
  await expect.poll(() => kept(page)).toContain(`/city/water/${path.split("/")[0]}`);
}

test("a hosted rate sheet opens with no signal, until its host withdraws it", async ({
  page,
  host,
}, testInfo) => {
  const hosting = await hostInFolder(host, testInfo.outputPath());
  const file = join(hosting.folder, "rates.yaml");
  writeFileSync(file, sheetText("bournemouth-uk"));
  const path = `rate-file/?use=45&days=90&tariff=${hosting.url}rates.yaml`;
  await page.clock.setFixedTime("2026-03-01T12:00:00");
  await visitPage(page, hosting, path);
  await expect.poll(() => kept(page)).toContain("/city/water/rates.yaml");

  hosting.online = false;
  await open(page, hosting.url + path);
  await expect(total(page)).toHaveText("£55.17");
  await expect(page.getByText("this is the copy kept on 1 March 2026")).toBeVisible();

  hosting.online = true;
  rmSync(file);
  await open(page, hosting.url + path);
  await expect(page.getByText("error 404")).toBeVisible();
  await expect.poll(() => kept(page)).not.toContain("/city/water/rates.yaml");
});

test("the workbook reader is kept with each page that takes a table", async ({ page, host }, testInfo) => {
  const hosting = await hostInFolder(host, testInfo.outputPath());
  const readers = filesIn(hosting.folder).filter(
    (file) =>
      file.endsWith(".js") && readFileSync(join(hosting.folder, file), "utf8").includes("sharedStrings"),
  );
  for (const path of ["vernon/", "billing-run/"]) {
    await visitPage(page, hosting, path);
    const paths = await kept(page);
    expect(
      readers.some((file) => paths.includes(`/city/water/${file}`)),
      path,
    ).toBe(true);
    await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  }
});

test("an embed starts no worker", async ({ page }) => {
  await page.goto("/embed/vernon/", { waitUntil: "networkidle" });
  expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
});
