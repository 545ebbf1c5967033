import { answer, expect, field, open, openTool, PHONE, reload, test, unfold } from "../../site.ts";
import { add, openReadings, press, rows, stored } from "./readings.ts";

test.use({ viewport: PHONE });

const keep = (page) => page.getByLabel(/^Keep these/);

test.describe("properties", () => {
  const names = (page) => page.getByRole("rowheader").locator("span.font-medium").filter({ visible: true });

  async function openProperties(page) {
    await open(page, "/oakdale/?year=2018&area=99");
    await openTool(page, "Properties");
  }
  async function addThree(page) {
    await openProperties(page);
    for (const [name, area] of Object.entries({ North: "10", South: "20", Creek: "30" })) {
      await answer(page, { area });
      await page.getByLabel("Name for the property").fill(name);
      await press(page, "Add this property");
    }
  }

  test("an edit follows its property through an undo", async ({ page }) => {
    await addThree(page);
    await press(page, "Remove North");
    await press(page, "Edit South");
    await press(page, "Undo");
    await answer(page, { area: "40" });
    await press(page, "Save changes");
    await expect(names(page)).toHaveText(["North", "South", "Creek"]);
    await expect(page.getByTestId("combined-total")).toHaveText("$2,224.80");
  });

  test("an edit follows its property through another tab's changes", async ({ page, context }) => {
    await addThree(page);
    await keep(page).check();
    await press(page, "Edit South");
    const other = await context.newPage();
    await openProperties(other);
    await press(other, "Remove North");
    await expect(names(page)).toHaveText(["South", "Creek"]);
    await press(page, "Save changes");
    await expect(names(page)).toHaveText(["South", "Creek"]);
    await press(page, "Edit South");
    await press(other, "Remove South");
    await expect(page.getByText("South has since been removed")).toBeVisible();
    await press(page, "Add this property");
    await expect(names(other)).toHaveText(["Creek", "South"]);
  });

  test("Cancel brings the form back", async ({ page }) => {
    await addThree(page);
    await answer(page, { area: "77" });
    await press(page, "Edit North");
    await expect(field(page, "area")).toHaveValue("10");
    await press(page, "Cancel");
    await expect(field(page, "area")).toHaveValue("77");
  });

  test("a second tap on Add adds nothing", async ({ page }) => {
    await openProperties(page);
    await page.getByLabel("Name for the property").fill("North");
    await page.getByRole("button", { name: "Add this property" }).dblclick();
    await press(page, "Add this property");
    await expect(page.getByLabel("Name for the property")).toHaveAccessibleDescription(
      /North has these figures/,
    );
    await expect(names(page)).toHaveText(["North"]);
  });
});

test("when another tab stops keeping the readings, this one says so and can have them back", async ({
  page,
  context,
}) => {
  await openReadings(page);
  await add(page, "2026-04-15", "1");
  await keep(page).check();
  const other = await context.newPage();
  await openReadings(other);
  await keep(other).uncheck();
  await expect(page.getByText("no longer on the device")).toBeVisible();
  await press(page, "Undo");
  await expect(rows(page)).toHaveCount(1);
  await expect(rows(other)).toHaveCount(1);
  expect(await stored(page)).toBeNull();
});

test("Undo is in view after Erase, and outlasts a setting, which it keeps", async ({ page }) => {
  await openReadings(page);
  await add(page, "2026-04-15", "1");
  await add(page, "2026-05-15", "9");
  await press(page, "Erase");
  await expect(page.getByRole("button", { name: "Undo" })).toBeInViewport();
  await unfold(page, "About the meter");
  await answer(page, { multiplier: "10", allocation: "2" });
  await press(page, "Undo");
  await expect(page.getByText("You used 80 m³")).toBeVisible();
});

test.describe("storage that", () => {
  test("is cleared under an open page gives a message, and the readings back", async ({ page, context }) => {
    await openReadings(page);
    await add(page, "2026-04-15", "1");
    await keep(page).check();
    await expect(keep(page)).toHaveAccessibleDescription(/A browser can clear them/);
    const other = await context.newPage();
    await open(other, "/");
    await other.evaluate(() => localStorage.clear());
    await expect(keep(page)).not.toBeChecked();
    await press(page, "Undo");
    await expect(rows(page)).toHaveCount(1);
  });

  test("lasts one visit leaves the next with Keep unticked, and an export restores it", async ({
    page,
    browser,
    site,
  }) => {
    await openReadings(page);
    await add(page, "2026-04-15", "1");
    await keep(page).check();
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Export")]);
    const next = await browser.newPage({ baseURL: site });
    await openReadings(next);
    await expect(keep(next)).not.toBeChecked();
    await next.getByLabel("Open an export").setInputFiles(await download.path());
    await expect(rows(next)).toHaveCount(1);
    await next.close();
  });

  test("refuses every write keeps the work on the page, and says that it is not saved", async ({ page }) => {
    await page.addInitScript(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException("Full", "QuotaExceededError");
      };
    });
    await openReadings(page);
    await add(page, "2026-04-15", "1");
    await add(page, "2026-05-15", "9");
    await keep(page).click();
    await expect(page.getByText("storage is blocked or full")).toBeVisible();
    await expect(keep(page)).not.toBeChecked();
    await expect(page.getByText("You used 8 m³")).toBeVisible();
    await answer(page, { use: "9000" });
    await expect(page).toHaveURL(/use=9000/);
    await reload(page);
    await expect(field(page, "use")).toHaveValue("9000");
  });
});
