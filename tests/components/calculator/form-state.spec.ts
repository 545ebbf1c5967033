// A field's unit and its example mark are part of the form's state, and go wherever the form does.
import { readFileSync } from "node:fs";
import { answer, expect, field, open, reload, started, test, total } from "../../site.ts";

const WAYS = {
  "a reload": async (page) => {
    await reload(page);
    return page;
  },
  "a link": async (page) => {
    const other = await page.context().newPage();
    await open(other, page.url());
    return other;
  },
  "a change of language": async (page) => {
    for (const language of ["Español", "English"]) {
      await Promise.all([page.waitForEvent("load"), page.getByRole("link", { name: language }).click()]);
      await started(page);
    }
    return page;
  },
};

const unitMenu = (page) => page.getByLabel("Unit for “Your allocation”");

for (const [way, leave] of Object.entries(WAYS)) {
  for (const [how, picked, allocation] of [
    ["picked", "acres", "10"],
    ["typed", "ha", "10 acres"],
    ["picked for an empty box", "acres", ""],
  ]) {
    test(`a unit that was ${how} outlasts ${way}`, async ({ page }) => {
      await open(page, "/vernon/");
      await unitMenu(page).selectOption(picked);
      await answer(page, { allocation, use: "28000" });
      const after = await leave(page);
      await expect(unitMenu(after)).toHaveValue("acres");
      await answer(after, { allocation: "12" });
      await expect(total(after)).toHaveText("$2,267.76");
    });
  }

  test(`an example's price is not the customer's after ${way}, until it is accepted`, async ({ page }) => {
    await open(page, "/valencia/");
    await answer(page, { potable: "123" });
    const after = await leave(page);
    await expect(field(after, "serviceCharge")).toHaveAccessibleDescription(/Example/);
    await expect(field(after, "potable")).not.toHaveAccessibleDescription(/Example/);
    await expect(after.getByRole("region", { name: "Total" })).toContainText("Example total");
    await expect(after.locator("main")).not.toContainText("entered by you");

    await after.getByRole("button", { name: "Use as mine" }).click();
    await expect(after.locator("main")).toContainText("price entered by you");
    await expect(after).not.toHaveURL(/example/);
  });
}

test("the CSV and the print say which figures are the example's", async ({ page }) => {
  await open(page, "/valencia/");
  await answer(page, { serviceCharge: "50" });
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Download CSV" }).click(),
  ]);
  const saved = readFileSync(await download.path(), "utf8");
  expect(saved).toMatch(/^Service charge,.*entered by you/m);
  expect(saved).toMatch(/^Recycled water,.*an example price/m);
  expect(saved).toContain("From the worked example, and not your own: “Landscape area”");

  await page.emulateMedia({ media: "print" });
  await expect(page.getByText("From the worked example, and not your own")).toBeVisible();
  await expect(page.getByText("Your figures.", { exact: true })).toHaveCount(0);
});

test("an answer puts another field in the wrong, and in the right again", async ({ page }) => {
  await open(page, "/valencia/?landscapeArea=1000&eto=5&potable=20&outageDays=9&outagePotable=10");
  await answer(page, { potable: "5" });
  await expect(field(page, "outagePotable")).toHaveAccessibleDescription(/enter 5 CCF or less/);
  await answer(page, { potable: "15" });
  await expect(field(page, "outagePotable")).not.toHaveAttribute("aria-invalid");
});

test("an address that the browser drops in silence is written again", async ({ page }) => {
  await open(page, "/vernon/");
  await page.evaluate(() => void (history.replaceState = () => undefined));
  await answer(page, { use: "7000" });
  await page.evaluate(() => delete history.replaceState);
  await expect(page).toHaveURL(/use=7000/);
});
