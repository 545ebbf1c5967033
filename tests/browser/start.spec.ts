import { readFileSync } from "node:fs";
import { answer, expect, field, open, test, total, unfold } from "./site.ts";

test.use({ serviceWorkers: "block" });

/** Opens a page with its scripts held back, as on a slow connection. Returns what lets them through. */
async function openSlowly(page, path) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/*.js", (route) => held.then(() => route.continue()));
  await page.goto(path, { waitUntil: "commit" });
  await page.getByRole("contentinfo").waitFor();
  return release;
}

test("what is typed, picked or ticked before the script arrives is kept", async ({ page }) => {
  const release = await openSlowly(page, "/whitevale/");
  await answer(page, { units: "2", year: "2023", schoolOpen: true });
  release();
  await expect(total(page)).toHaveText("$364.00");
  await expect(field(page, "schoolOpen")).toBeChecked();
  await expect(page).toHaveURL(/schoolOpen=yes/);
});

test("a tool unfolded before the script arrives loads, and what cannot work yet is disabled", async ({
  page,
}) => {
  const release = await openSlowly(page, "/valencia/");
  await unfold(page, "Check my bill");
  await expect(page.locator("main :is(button, select:not([name])):enabled")).toHaveCount(0);
  release();
  await expect(field(page, "billed")).toBeVisible();
  await expect(page.locator("main :disabled")).toHaveCount(0);
});

test("a place typed before the script arrives narrows the list", async ({ page }) => {
  const release = await openSlowly(page, "/");
  await page.getByLabel("Your town or utility").fill("lumby");
  release();
  await expect(page.getByRole("listitem")).toHaveText([/Whitevale/]);
});

test("a rate file chosen before the script arrives opens", async ({ page }) => {
  const release = await openSlowly(page, "/rate-file/");
  await page.getByLabel("Choose a rate file").setInputFiles("public/samples/example-tiered.owrs");
  release();
  await expect(page.getByRole("heading", { name: /Example Tiered/ })).toBeVisible();
});

test("a browser that reports no paint still starts the page", async ({ page }) => {
  await page.addInitScript(() => (PerformanceObserver.prototype.observe = () => {}));
  await open(page, "/vernon/?allocation=1&use=7000");
  await expect(total(page)).toHaveText("$1,247.40");
});

test("on a slow connection the scripts wait for neither the styles nor the paint", async ({ page, host }) => {
  const asked = [];
  const origin = await host(({ url }, response) => {
    asked.push(url);
    if (url === "/icon.svg") response.end();
    if (url === "/vernon/")
      setTimeout(
        () => response.setHeader("Content-Type", "text/html").end(readFileSync("out/vernon/index.html")),
        200,
      );
  });
  // The wait for a paint that never comes must not be what starts them.
  await page.addInitScript(() => (window.setTimeout = () => 0));
  await page.goto(`${origin}/vernon/`, { waitUntil: "commit" });
  await expect.poll(() => asked).toContainEqual(expect.stringMatching(/\.js$/));
});

test("a tariff that fails to arrive is asked for again", async ({ page }) => {
  await page.route("**/tariff-*.js", (route) => route.abort(), { times: 1 });
  await open(page, "/vernon/?allocation=1&use=7000");
  await expect(total(page)).toHaveText("$1,247.40");
});

test("a page whose scripts never arrive says so, and shows no example for a link", async ({ page }) => {
  await page.route("**/*.js", (route) => route.abort());
  await page.goto("/vernon/?allocation=1&use=7000");
  await expect
    .poll(() => page.locator("[data-pending]").evaluate((part) => getComputedStyle(part, "::before").content))
    .toContain("could not finish loading");
  await expect(total(page)).toBeHidden();
});

test("a page asks for its own tariff with its first scripts, and for no other", async ({ page }) => {
  const tariffs = [];
  page.on("request", (request) => tariffs.push(...(/tariff-[^/]+$/.exec(request.url()) ?? [])));
  await open(page, "/whitevale/");
  expect(tariffs).toEqual([expect.stringContaining("whitevale")]);
  expect(readFileSync("out/whitevale/index.html", "utf8")).toContain(tariffs[0]);
});
