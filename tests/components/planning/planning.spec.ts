import { answer, csv, expect, field, open, PHONE, reload, test, total, unfold } from "../../site.ts";

test.use({ viewport: PHONE });

const KEY = "waterbill:vernon:readings";
const stored = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);
const list = (page) => page.getByRole("textbox", { name: "Meter readings" });

async function openReadings(page) {
  await open(page, "/vernon/?allocation=1.5&use=0");
  await page.getByRole("button", { name: "Mid-season?" }).click();
}

test("from a CSV to the crossing date, which is still there after a reload", async ({ page }) => {
  const crossing = page.getByTestId("outlook").getByText("between 8 August 2026 and 20 August 2026").first();
  await openReadings(page);
  await page.getByLabel("Open a CSV file").setInputFiles("tests/cases/readings/unicode-text.txt");
  await expect(crossing).toBeVisible();
  expect(await stored(page)).toBeNull();

  await page.getByLabel("Keep these readings on this device").check();
  await reload(page);
  await expect(list(page)).toHaveValue(/47480/);
  await expect(crossing).toBeVisible();
  await page.getByRole("button", { name: "Put the water so far in the bill" }).click();
  await expect(field(page, "use")).toHaveValue("6280");

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Export", exact: true }).click(),
  ]);
  await page.getByRole("button", { name: "Erase" }).dblclick();
  await expect(list(page)).toHaveValue("");
  expect(await stored(page)).toBeNull();
  await page.getByLabel("Open an export").setInputFiles(await download.path());
  await expect(crossing).toBeVisible();
});

test("a falling reading names its row and offers the choices", async ({ page }) => {
  await openReadings(page);
  await page.getByLabel("Open a CSV file").setInputFiles("tests/cases/readings/rollover.csv");
  await expect(list(page)).toHaveAccessibleDescription(/Row 3/);
  await expect(field(page, "newMeter")).toBeVisible();
  await answer(page, { dials: "5" });
  await expect(page.getByText("You used 20 m³")).toBeVisible();
});

test("a file over the limit is refused, and the list is kept", async ({ page }) => {
  await openReadings(page);
  await page.getByRole("button", { name: "Try the sample" }).click();
  await page.getByLabel("Open a CSV file").setInputFiles(csv("1".repeat(5_300_000)));
  await expect(page.getByText("over the limit of 5 MB")).toBeVisible();
  await expect(list(page)).toHaveValue(/41200/);
});

test("a damaged record gives a message and is not overwritten", async ({ page }) => {
  await page.addInitScript((key) => localStorage.setItem(key, '{"format":"wat'), KEY);
  await open(page, "/vernon/");
  await expect(page.getByText("has been left as it is")).toBeVisible();
  await page.getByRole("button", { name: "Try the sample" }).click();
  await expect(page.getByTestId("outlook")).toContainText("cross your allocation");
  expect(await stored(page)).toBe('{"format":"wat');
});

test("another tab's readings are not overwritten", async ({ page }) => {
  await openReadings(page);
  await page.getByLabel("Keep these readings on this device").check();
  await page.evaluate((key) => localStorage.setItem(key, "from another tab"), KEY);
  await list(page).fill("2026-04-15,1");
  await expect(page.getByText("Another tab has changed")).toBeVisible();
  expect(await stored(page)).toBe("from another tab");
});

test("blocked storage gives a message", async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get: () => {
        throw new DOMException("Blocked", "SecurityError");
      },
    }),
  );
  await openReadings(page);
  await page.getByLabel("Keep these readings on this device").click();
  await expect(page.getByText("storage is blocked")).toBeVisible();
});

test("two readings stand in for a volume", async ({ page }) => {
  await open(page, "/silver-star/");
  await page.getByRole("button", { name: "two meter readings" }).click();
  await page.getByLabel("Earlier reading").fill("9990");
  await page.getByLabel("Later reading").fill("90");
  await expect(field(page, "later")).toHaveAccessibleDescription(/lower than the earlier/);
  await expect(total(page)).toHaveText("—");
  await answer(page, { dials: "4" });
  await expect(total(page)).toHaveText("$550.00");
});

test("the what-if slider works by keyboard", async ({ page }) => {
  await open(page, "/vernon/?allocation=1&use=7000");
  await unfold(page, "What if");
  await expect(page.getByText("An allocation of 1.28 ha")).toBeVisible();
  await page.getByRole("slider").press("ArrowLeft");
  await expect(page.getByText("At 6,900 m³, the bill is $1,152.40, $95.00 less than now.")).toBeVisible();
});

test("Valencia takes daily ETo, and shows recycled in place of potable", async ({ page }) => {
  await open(page, "/valencia/");
  await page.getByRole("button", { name: "Add up daily values" }).click();
  await page
    .getByLabel("Open a CSV file")
    .setInputFiles(csv("Date,ETo (in)\n7/1/2026,0.24\n7/2/2026,0.26\n"));
  await expect(field(page, "eto")).toHaveValue("0.5");
  await unfold(page, "What if");
  await expect(page.getByText(/Replacing 50% \(100 CCF\).*\$112.00 less/)).toBeVisible();
});

test("a year at a glance, and checking a bill", async ({ page }) => {
  await open(page, "/hemlock/?month=2027-06&kind=home&bedrooms=5");
  await unfold(page, "A year at a glance");
  await expect(page.getByRole("row", { name: "The year" })).toContainText("$2,804.00");
  await unfold(page, "Check my bill");
  await page.getByLabel("Amount on your bill").fill("$217");
  await expect(page.getByText("exactly the total with the published May 2026 rates").first()).toBeVisible();
});

test("several parcels are priced on their own, edited and kept", async ({ page }) => {
  const combined = page.getByTestId("combined-total");
  await open(page, "/oakdale/?year=2018&area=1");
  await unfold(page, "Several properties");
  await page.getByLabel("Name for the property").fill("<b>North</b>");
  await page.getByRole("button", { name: "Add this property" }).click();
  await page.getByRole("button", { name: "Add this property" }).click();
  await expect(combined).toHaveText("$111.24");
  await page.getByRole("button", { name: "Edit <b>North</b>" }).click();
  await answer(page, { area: "10" });
  await page.getByRole("button", { name: "Save changes" }).click();
  await page.getByLabel("Keep these properties on this device").check();
  await reload(page);
  await expect(combined).toHaveText("$333.72");
});
