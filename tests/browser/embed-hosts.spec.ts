import { readFileSync } from "node:fs";
import { snippetFor } from "../../browser/snippet.ts";
import { expectExactFit, frameAt, heightOf, visit } from "../host-page.ts";
import { sheetText } from "../rate-sheets.ts";
import { expect, field, test, total } from "../site.ts";

const VERNON = { estimator: "vernon", inputs: "allocation=1&use=7000" };
const released = (site, more = "async") =>
  `<script src="${site}/embed.js" data-estimator="vernon" data-inputs="${VERNON.inputs}" ${more}></script>`;
const current = (site, settings = VERNON) => snippetFor(`${site}/`, settings);
const COPIED = { "/embed.js": readFileSync("out/embed.js") };
const THEME =
  "<style>iframe { width: 32px !important; height: auto !important; max-height: 50px !important }</style>";

async function expectWorking(page, amount = "1247.40") {
  await expect.poll(() => page.evaluate(() => window.totals.map(({ total }) => total))).toEqual([amount]);
  await expect.poll(() => heightOf(page)).not.toBe(900);
  await expectExactFit(page);
  expect((await page.locator("iframe").boundingBox()).width).toBeGreaterThan(1000);
}

for (const [name, body] of Object.entries({
  "a copied script": (site) => current(site).replace(`${site}/embed.js`, "/embed.js"),
  "a script that is moved above it, and run twice": (site) =>
    `<script src="${site}/embed.js"></script>${current(site)}`,
  "a theme that restyles frames": (site) => THEME + current(site),
  "a sandbox": (site) => current(site).replace("<iframe", '<iframe sandbox="allow-scripts"'),
  "a released snippet under such a theme": (site) => THEME + released(site),
  "a released snippet as a module": (site) => released(site, 'type="module"'),
  "a released snippet that is copied, with data-site": (site) => released("", `data-site="${site}"`),
  "a loader that removes the released tag": (site) =>
    `<script>tag = document.createElement("script"); tag.src = "${site}/embed.js"; Object.assign(tag.dataset, ${JSON.stringify(VERNON)}); document.body.append(tag); tag.remove()</script>`,
})) {
  test(`it works with ${name}`, async ({ page, host, site }) => {
    await visit(page, host, body(site), COPIED);
    await expectWorking(page);
  });
}

test("it works with no script, and fits itself when one runs late", async ({ page, host, site }) => {
  await visit(page, host, THEME + current(site).replace(/<script.*/, ""));
  await expect(total(frameAt(page))).toHaveText("$1,247.40");
  expect(await heightOf(page)).toBe(900);
  await page.addScriptTag({ url: `${site}/embed.js` });
  await expectWorking(page);
});

test("it works where the site redirects to another origin", async ({ page, host, site }) => {
  const old = await host(({ url }, response) => response.writeHead(301, { Location: site + url }).end());
  await visit(page, host, released(old));
  await expectWorking(page);
});

test("Print and Download say so where a sandbox blocks them", async ({ page, host, site }) => {
  await visit(page, host, current(site).replace("<iframe", '<iframe sandbox="allow-scripts"'));
  await expectWorking(page);
  await frameAt(page).getByRole("button", { name: "Print" }).click();
  await expect(frameAt(page).getByText("this site blocks printing")).toBeVisible();
  await frameAt(page).getByRole("button", { name: "Download CSV" }).click();
  await expect(frameAt(page).getByText("this site blocks downloads")).toBeVisible();
});

test("a misspelt name or rate, or a copied script, is explained", async ({ page, host, site }) => {
  await visit(
    page,
    host,
    released(site).replace("vernon", "whitvale") +
      released("") +
      current(site, { estimator: "whitevale", inputs: "year=2024&units=1&rate.bsae=1" }),
    COPIED,
  );
  await expect(page.getByText(/nothing called “whitvale”.* whitevale,/)).toBeVisible();
  await expect(page.getByText("script was copied to this site")).toBeVisible();
  await expect(frameAt(page).getByText("There is no rate called “rate.bsae”")).toBeVisible();
});

test("a utility's own rates hold across the embed's links, and reach no other bill", async ({
  page,
  host,
  site,
}) => {
  await visit(
    page,
    host,
    current(site, {
      estimator: "silver-star",
      inputs: "year=2024&units=1&use=0&rate.base=1000&rate.water=4",
    }),
  );
  const frame = frameAt(page);
  const follow = async (name) => {
    await expect(frame.locator("html")).toHaveAttribute("data-started");
    await frame.getByRole("link", { name }).click();
    await expect(frame.getByRole("heading", { name, level: 1 })).toBeVisible();
  };
  await follow("I had a leak");
  await expect(field(frame, "rate.water")).toHaveValue("4");
  await follow("Whitevale water");
  await expect(total(frame)).toHaveText("$263.00");
  await follow("I had a leak");
  await follow("Silver Star water");
  await expect(field(frame, "rate.base")).toHaveValue("1000");
});

test("a file beside the host's page needs no CORS header, and a copied link carries it", async ({
  page,
  host,
  site,
}) => {
  const files = { "/rates.yaml": sheetText("geary-rwd4-ks") };
  await visit(
    page,
    host,
    `<script src="${site}/embed.js" data-tariff="rates.yaml" data-inputs="use=10000"></script>`,
    files,
  );
  await expectWorking(page, "65.00");
  await expect(frameAt(page).getByTestId("origin")).toContainText("These are the rates of Geary");

  await frameAt(page)
    .locator("html")
    .evaluate(() => void (navigator.clipboard.writeText = () => Promise.reject(new Error("Blocked"))));
  await frameAt(page).getByRole("button", { name: "Copy link" }).click();
  await page.goto(await frameAt(page).getByRole("textbox", { name: "Copy link" }).inputValue());
  await expect(total(page)).toHaveText("$65.00");
});

test("an embed below the fold has its height before it is scrolled to", async ({ page, host, site }) => {
  const script = `<script src="${site}/embed.js" data-tariff="rates.yaml" data-inputs="use=10000"></script>`;
  await visit(page, host, `<div style="height: 5000px"></div>${script}`, {
    "/rates.yaml": sheetText("geary-rwd4-ks"),
  });
  await expect(total(frameAt(page))).toHaveText("$65.00");
  await expect(frameAt(page).getByText("Loading…")).toHaveCount(0);
  const content = () =>
    frameAt(page)
      .locator("main")
      .evaluate(({ offsetHeight }) => offsetHeight);
  await expect.poll(async () => Math.abs((await heightOf(page)) - (await content()))).toBeLessThan(2);
  const before = await heightOf(page);
  await page.locator("iframe").scrollIntoViewIfNeeded();
  await expectExactFit(page);
  expect(Math.abs((await heightOf(page)) - before)).toBeLessThan(2);
});
