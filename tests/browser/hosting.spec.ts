import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import sirv from "sirv";
import { CONTENT_SECURITY_POLICY, filesIn } from "../../cli/site-files.ts";
import { estimators } from "../../lib/index.ts";
import { COMMAND } from "../../scripts/paths.ts";
import { answer, expect, open, test, total, unfold } from "./site.ts";

/** Hosts the site at /city/water/, on a server whose signal can be cut. */
async function hostInFolder(host, root) {
  execFileSync(process.execPath, [COMMAND, "site", join(root, "city/water"), "--base-path", "/city/water"]);
  const files = sirv(root, { dev: true });
  const hosting = { online: true, missed: [] };
  const origin = await host((request, response) => {
    if (!hosting.online) return request.socket.destroy();
    response.setHeader("Content-Security-Policy", CONTENT_SECURITY_POLICY);
    files(request, response, () => hosting.missed.push(request.url) && response.writeHead(404).end());
  });
  return Object.assign(hosting, { url: `${origin}/city/water/` });
}

test("the documented policy is the one that is served, and allows no eval", async ({ request }) => {
  const policy = (await request.get("/")).headers()["content-security-policy"];
  expect(readFileSync("docs/embedding-and-hosting.md", "utf8")).toContain(policy);
  expect(policy).not.toContain("unsafe-eval");
});

test("the site runs in a sub-folder", async ({ page, host }, testInfo) => {
  const hosting = await hostInFolder(host, testInfo.outputPath());
  await page.goto(hosting.url);
  await page.getByRole("link", { name: "Greater Vernon" }).click();
  await answer(page, { use: "7000" });
  await expect(total(page)).toHaveText("$1,247.40");
  await unfold(page, "What if");
  await expect(page.getByRole("slider")).toBeVisible();
  await page.getByRole("link", { name: "Add this to your site" }).click();
  await expect(total(page.frameLocator("iframe"))).toHaveText("$579.40");
  await page.getByRole("link", { name: "Open a rate file" }).click();
  await page.getByRole("link", { name: "water budgets" }).click();
  await expect(total(page)).toContainText("$");
  expect(hosting.missed).toEqual([]);
});

test("each page loads at most 215 KiB of script, only its own tariff, and nothing from elsewhere", async ({
  page,
  site,
}) => {
  for (const { id } of estimators) {
    const responses = [];
    page.removeAllListeners("response").on("response", (response) => responses.push(response));
    await page.goto(`/${id}/`, { waitUntil: "networkidle" });
    const scripts = responses
      .map((response) => decodeURIComponent(new URL(response.url()).pathname))
      .filter((path) => path.endsWith(".js"));
    expect(
      scripts.reduce((bytes, path) => bytes + readFileSync(`out${path}.gz`).length, 0) / 1024,
      id,
    ).toBeLessThanOrEqual(215);
    expect(
      scripts.some((path) => readFileSync(`out${path}`, "utf8").includes("84.85")),
      id,
    ).toBe(id === "vernon");
    expect(responses.filter((response) => !response.url().startsWith(site))).toEqual([]);
  }
});

test.describe("once visited", () => {
  test.use({ serviceWorkers: "allow" });

  test("the site works with no signal, and takes new rates at the next visit online", async ({
    page,
    host,
  }, testInfo) => {
    const hosting = await hostInFolder(host, testInfo.outputPath());
    await page.goto(hosting.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);

    hosting.online = false;
    const link = `${hosting.url}oakdale/?year=2018&area=10`;
    await open(page, link);
    await expect(total(page)).toHaveText("$278.10");
    await unfold(page, "What if");
    await expect(page.getByRole("slider")).toBeVisible();

    // A new release, as a build makes it: a changed price, and new hashes for its scripts and its worker.
    const folder = testInfo.outputPath("city/water");
    const renamed = (text) => text.replace(/\b[\da-f]{16}\b/g, (hash) => [...hash].reverse().join(""));
    for (const file of filesIn(folder).filter((name) => /\.(js|html|css)$/.test(name))) {
      writeFileSync(
        join(folder, renamed(file)),
        renamed(readFileSync(join(folder, file), "utf8")).replaceAll("27.81", "30.00"),
      );
    }
    hosting.online = true;
    await open(page, link);
    await expect(total(page)).toHaveText("$300.00");

    await page.evaluate(async () => {
      const registration = await (await navigator.serviceWorker.ready).update();
      while (registration.installing || registration.waiting)
        await new Promise((resolve) => setTimeout(resolve, 100));
    });
    hosting.online = false;
    await open(page, link);
    await expect(total(page)).toHaveText("$300.00");
  });

  test("an embed starts no worker", async ({ page }) => {
    await page.goto("/embed/vernon/", { waitUntil: "networkidle" });
    expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
  });
});
