import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn } from "../../cli/site-files.ts";
import { hostInFolder } from "../hosted-site.ts";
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
    .replace(/<script[^>]*noModule[^>]*>/, "")
    .match(/\/city\/water\/_next\/static\/[^"\\]+\.(js|css)/g)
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

  // A new release, as a build makes it: a changed price, and new hashes for its scripts.
  const renamed = (text) => text.replace(/\b[\da-f]{16}\b/g, (hash) => [...hash].reverse().join(""));
  for (const file of filesIn(hosting.folder).filter((name) => /\.(js|html|css)$/.test(name))) {
    const text = renamed(readFileSync(join(hosting.folder, file), "utf8"));
    writeFileSync(join(hosting.folder, renamed(file)), text.replaceAll("27.81", "30.00"));
  }
  await page.goto("about:blank");
  await visit(page, hosting);
  await expect(total(page)).toHaveText("$300.00");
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

test("an embed starts no worker", async ({ page }) => {
  await page.goto("/embed/vernon/", { waitUntil: "networkidle" });
  expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
});
