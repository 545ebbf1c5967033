import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import { frameAt, visit } from "../../host-page.ts";
import { sheetWithUnknownKeys } from "../../large-rate-files.ts";
import { METERED, sheetText, updating } from "../../rate-sheets.ts";
import {
  answer,
  csv,
  expect,
  expectAccessible,
  field,
  open,
  openTool,
  reload,
  test,
  total,
  unfold,
} from "../../site.ts";

test("a budget-based file gives the right bill, chart and what-if", async ({ page }) => {
  await open(page, "/rate-file/");
  await page.getByLabel("Choose a rate file").setInputFiles("public/samples/example-budget.owrs");
  await expect(page.getByRole("heading", { name: "Example Budget Water Agency" })).toBeVisible();
  await answer(page, {
    usage_ccf: "25",
    hhsize: "4",
    days_in_period: "30",
    et_amount: "5",
    irr_area: "3000",
  });
  await expect(total(page)).toHaveText("$120.33");
  await expect(page.getByTestId("chart")).toContainText([
    /^Water.*You: 25 CCF/,
    /^Variable drought surcharge/,
  ]);
  await openTool(page, "What if");
  await expect(page.getByText("Using 3 CCF less drops you to Tier 3 and saves $26.25.")).toBeVisible();

  await reload(page);
  await page.getByLabel("Choose a rate file").setInputFiles("public/samples/example-budget.owrs");
  await expect(total(page)).toHaveText("$120.33");
});

test("a dropped file's text stays text, and its doubts are listed", async ({ page }) => {
  await open(page, "/rate-file/");
  const text =
    "metadata:\n  utility_name: <img src=x onerror=alert(1)>\nrate_structure:\n  HOME:\n    lost_charge: 3\n    bill: 7\n";
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], "dropped.owrs"));
    return transfer;
  }, text);
  await page.getByText("Or drop a .yaml").dispatchEvent("drop", { dataTransfer });
  await expect(total(page)).toHaveText("$7.00");
  await expect(page.getByRole("heading", { name: "<img src=x onerror=alert(1)>" })).toBeVisible();
  await expect(page.getByText(/^Line 5: The charge “lost_charge”/)).toBeVisible();
});

test("each class asks its own questions, and a broken file replaces the bill with its line", async ({
  page,
}) => {
  await page.goto("/rate-file/");
  await page.getByRole("link", { name: "tiered rates" }).click();
  await expect(field(page, "season")).toBeVisible();
  await answer(page, {
    cust_class: "COMMERCIAL",
    usage_ccf: "10",
    meter_size: '1|1/2"',
    city_limits: "outside_city",
  });
  await expect(field(page, "season")).toHaveCount(0);
  await reload(page);
  await expect(total(page)).toHaveText("$132.23");

  await page
    .getByLabel("Choose a rate file")
    .setInputFiles(csv("rate_structure:\n  HOME:\n    bill: bill\n", "loop.owrs"));
  await expect(page.getByText(/Line 3: .*cycle/)).toBeVisible();
  await expect(total(page)).toHaveCount(0);
});

const hosting = (text) => (_, response) =>
  response.writeHead(200, { "Access-Control-Allow-Origin": "*" }).end(text);

test("a hosted sheet names its host, keeps its currency, and gives a link that works", async ({
  page,
  host,
}) => {
  const origin = await host(
    hosting(sheetText("bournemouth-uk").replace("Bournemouth Water", "<b>Bournemouth</b>")),
  );
  await open(page, `/rate-file/?tariff=${origin}/rates.yaml`);
  await answer(page, { use: "45", days: "90" });
  await expect(total(page)).toHaveText("£55.17");
  await expect(page.getByTestId("origin")).toContainText(
    `a file at ${new URL(origin).host}. It says that they are from “<b>Bournemouth</b>”`,
  );
  for (const fold of ["My bill shows", "See the rate table"]) await unfold(page, fold);
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    await expect(page.getByText("Loading…")).toHaveCount(0);
    expect(await page.locator("main").innerText()).not.toContain("$");
  }
  await expectAccessible(page);
  await reload(page);
  await expect(total(page)).toHaveText("£55.17");
});

test("a sheet of updates adds its year to the menu, the table and the comparison", async ({ page, host }) => {
  const origin = await host(
    hosting(updating({ estimator: "grindrod" }, { estimator: "whitevale", rates: { base: 160 } })),
  );
  await open(page, `/rate-file/?tariff=${origin}/rates.yaml`);
  await page.getByLabel("Which bill").selectOption("whitevale");
  await expect(total(page)).toHaveText("$271.00");
  await answer(page, { year: "2024" });
  await expect(page.getByTestId("comparison")).toContainText("$263.00$271.00+$8.00+3%");
  await reload(page);
  await expect(total(page)).toHaveText("$263.00");
  await unfold(page, "See the rate table");
  await expect(page.getByRole("row", { name: /^Water for a home, per quarter/ })).toContainText(
    "$111.00carried over",
  );
});

const WATER = `${METERED}charges: [{ name: Water, price: 2 }]\n`;
const packed = (text) => deflateSync(text).toString("base64url");

test("a long list of problems ends with how many more there are", async ({ page }) => {
  await open(page, "/rate-file/");
  await page.getByLabel("Choose a rate file").setInputFiles(csv(sheetWithUnknownKeys(300), "bad.yaml"));
  const listed = page.getByRole("alert").getByRole("listitem");
  await expect(listed).toHaveCount(101);
  await expect(listed.last()).toContainText("There are 200 more.");
});

test("a sample that differs is warned of beside the bill", async ({ page }) => {
  const sheet = `${WATER}samples: [{ inputs: { use: 1 }, total: 2 }, { inputs: { use: 2 }, total: 5 }]`;
  await open(page, `/rate-file/?use=3#sheet=${packed(sheet)}`);
  await expect(total(page)).toHaveText("$6.00");
  await expect(page.getByText("do not reproduce all of their own sample bills")).toBeVisible();
  await expect(page.getByText("Doubtful figures (1)")).toBeVisible();
});

test("samples that take too long are left, and the page says how many it checked", async ({ page }) => {
  // Each look at this clock finds it 20 ms later, so that two looks use up a slice.
  await page.addInitScript(() => {
    let now = 0;
    performance.now = () => (now += 20);
  });
  const sheet = `${WATER}samples:\n${"  - { inputs: { use: 1 }, total: 2 }\n".repeat(200)}`;
  await open(page, `/rate-file/?use=3#sheet=${packed(sheet)}`);
  await expect(total(page)).toHaveText("$6.00");
  await expect(page.getByText("There was time to check only 51 of the 200 sample bills")).toBeVisible();
});

test("a link that is too long for email says so, here and in the editor", async ({ page }) => {
  const noise = (at) => createHash("sha512").update(String(at)).digest("hex");
  const notes = Array.from({ length: 20 }, (_, at) => `  - ${noise(at)} ${noise(-at - 1)}\n`).join("");
  for (const [sheet, warnings] of [
    [WATER, 0],
    [`${WATER}notes:\n${notes}`, 1],
  ]) {
    await open(page, `/rate-file/?use=3#sheet=${packed(sheet)}`);
    await page.getByRole("button", { name: "Copy link" }).click();
    await expect(page.getByText(/Copied|Copy it from the box/)).toBeVisible();
    await expect(page.getByText("too long for email")).toHaveCount(warnings);
    await page.getByRole("link", { name: "Change these rates" }).click();
    await page.getByRole("tab", { name: "Publish" }).click();
    await expect(page.getByRole("link", { name: "Open the calculator" })).toBeVisible();
    await expect(page.getByText("too long for email")).toHaveCount(warnings);
  }
});

test("an embed's other language opens alone, with a sheet that only its host can fetch", async ({
  page,
  host,
  site,
}) => {
  const snippet = `<script src="${site}/embed.js" data-tariff="/rates.yaml" data-inputs="use=3"></script>`;
  await visit(page, host, snippet, { "/rates.yaml": WATER });
  await expect(total(frameAt(page))).toHaveText("$6.00");
  const link = frameAt(page).getByRole("link", { name: "Español" });
  await link.focus();
  await open(page, await link.evaluate(({ href }) => href));
  await expect(total(page)).toHaveText("$6.00");
});

test("an embed's other language takes the sheet along before the page has started", async ({ page }) => {
  await page.route("**/_next/static/chunks/**", (route) => route.abort());
  await page.goto(`/embed/rate-file/?use=3#sheet=${packed(WATER)}`);
  await page.unrouteAll();
  await page.getByRole("link", { name: "Español" }).click();
  await expect(total(page)).toHaveText("$6.00");
});

test("a hosted sheet opens where the browser refuses to keep it", async ({ page, host }) => {
  await page.addInitScript(() => {
    caches.open = caches.match = () => Promise.reject(new DOMException("", "SecurityError"));
  });
  await open(page, `/rate-file/?use=3&tariff=${await host(hosting(WATER))}/rates.yaml`);
  await expect(total(page)).toHaveText("$6.00");
});
