import { expect, open, PHONE, test, unfold } from "../../site.ts";

test.use({ viewport: PHONE });

test("paper has the comparison, the amount for paying early, and any fold that is open", async ({ page }) => {
  await open(page, "/whitevale/?year=2023&units=1");
  await page.emulateMedia({ media: "print" });
  await expect(page.getByTestId("comparison")).toBeVisible();
  await expect(page.getByText("$230.40", { exact: true })).toBeVisible();

  await page.emulateMedia({ media: "screen" });
  await open(page, "/vernon/");
  await unfold(page, "All tiers as a table");
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("rowheader", { name: "Tier C" })).toBeVisible();
});

for (const [today, columns] of [
  ["2026-12-25", ["May 2026 In force", "May 2027 Not started", "September 2024 Earlier"]],
  ["2027-06-01", ["May 2027 In force", "May 2026 Earlier", "September 2024 Earlier"]],
  ["2029-06-01", ["May 2027 Latest known", "May 2026 Earlier", "September 2024 Earlier"]],
])
  test(`the rate table leads with the rates of ${today}`, async ({ page }) => {
    await page.clock.setFixedTime(`${today}T12:00:00`);
    await open(page, "/rates/hemlock/");
    await expect(page.getByRole("columnheader")).toHaveText(["Rate", ...columns]);
  });

for (const [path, names] of [
  ["/vernon/?allocation=1&use=7000", ["Tier A", "Tier B", "Tier C"]],
  ["/vernon/?allocation=1&use=12000", ["Tier A", "Tier B", "Tier C"]],
  ["/es/vernon/?allocation=1&use=7000", ["Nivel A", "Nivel B", "Nivel C"]],
  ["/oakdale/?year=2018&area=40&use=330", ["Tier 3", "Tier 4", "Tier 5"]],
  ["/es/mabel-lake/?year=2024&water=yes&sewer=yes&golfCourse=yes", ["Alcantarillado para el campo de golf"]],
])
  test(`the chart of ${path} has whole labels on a phone`, async ({ page }) => {
    await open(page, path);
    const chart = page.getByTestId("chart").getByRole("img").first();
    for (const name of names)
      await expect(chart.getByText(name, { exact: true }).filter({ visible: true })).toHaveCount(1);
  });
