import { readFileSync } from "node:fs";
import { updating } from "../../rate-sheets.ts";
import { workbookOf } from "../../lib/tables/workbooks.ts";
import { answer, csv, expect, expectAccessible, expectNoSidewaysScroll, open, test } from "../../site.ts";

async function setUp(page, rates, text) {
  await open(page, "/billing-run/");
  await page.getByLabel("Rates", { exact: true }).selectOption({ label: rates });
  await page.getByLabel("Choose the export").setInputFiles(csv(text, "accounts.csv"));
}

const run = (page) => page.getByRole("button", { name: "Price every row" }).click();

test("it lists mismatches largest first, compares two years and downloads the table", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await setUp(
    page,
    "Whitevale water",
    "Account,units,Amount billed\n=A1,1,263.00\nB,2,375.00\nC,3,400.00\nD,lots,1\n",
  );
  await answer(page, { year: "2024" });
  await page
    .getByLabel("Or compare with a rate file")
    .setInputFiles(csv(updating({ estimator: "whitevale", rates: { base: 162 } }), "2026.yaml"));
  await expect(page.getByLabel("Compare with other rates")).toHaveValue("file");
  await run(page);
  await expect(page.getByRole("group", { name: "Mismatches" }).getByRole("row")).toHaveText([
    /Account/,
    /Row 4: C.*-\$85\.00/,
    /Row 3: B.*\+\$1\.00/,
  ]);
  await expect(page.getByRole("group", { name: "Rows with a problem" })).toContainText("“lots”");
  await expect(page.getByTestId("changes")).toContainText("+$30.00 (+2.7%)");
  await expect(page.getByTestId("changes").getByRole("row")).toHaveText(["Up 2 to 5%3"]);
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);

  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Download the priced" }).click(),
  ]);
  expect(readFileSync(await file.path(), "utf8")).toContain(
    "total,problem,difference,new total,change\n'=A1,1,263.00,263.00,,0.00,273.00,10.00\n",
  );

  await answer(page, { year: "2023" });
  await expect(page.getByText("The settings have changed.")).toBeVisible();
  await expect(page.getByTestId("changes")).toHaveCount(0);
});

test("it asks for what the table lacks, and prices nothing until then", async ({ page }) => {
  await setUp(page, "Greater Vernon farm water", "Account,Water used this year\nA,7000\n");
  await run(page);
  await expect(page.getByText("Answer the questions above first.")).toBeVisible();
  await answer(page, { allocation: "1" });
  await run(page);
  await expect(page.getByText("1 row priced, totalling $1,247.40")).toBeVisible();
});

const SHEET = readFileSync("public/samples/example-sheet.yaml", "utf8").split("samples:")[0];

test("a workbook's sheet is chosen, its values are matched, and choosing it again keeps the answers", async ({
  page,
}) => {
  const rows = (size) => [
    ["Account", "Meter size", "Usage"],
    ["A", size, 0],
    ["B", 0.625, 0],
  ];
  const book = csv(
    Buffer.from(
      workbookOf([
        { name: "May", rows: rows(1) },
        { name: "June", rows: rows("Large") },
      ]),
    ),
    "accounts.xlsx",
  );
  await open(page, "/billing-run/");
  await page.getByLabel("Or open a rate file").setInputFiles(csv(SHEET, "rates.yaml"));
  await page.getByLabel("Choose the export").setInputFiles(book);
  await answer(page, { sheet: "June" });
  await answer(page, { season: "Summer", year: "2027" });
  await page.getByLabel("Unit of Usage").selectOption("CCF");
  await page.getByLabel("Meter size: “Large”").selectOption("1 inch");
  await run(page);
  await expect(page.getByText("2 rows priced, totalling $51.98")).toBeVisible();
  await expectAccessible(page);

  await page.getByLabel("Choose the export").setInputFiles(book);
  await expect(page.getByText("The settings have changed.")).toBeVisible();
  await expect(page.getByLabel("Rate year", { exact: true })).toHaveValue("2027");
  await expect(page.getByLabel("Unit of Usage")).toHaveValue("CCF");
  await expect(page.getByLabel("Meter size: “Large”")).toHaveValue("1 inch");
});

test("other rates must be for the same period, and may name a question differently", async ({ page }) => {
  const compare = (text) =>
    page.getByLabel("Or compare with a rate file").setInputFiles(csv(text, "new.yaml"));
  await open(page, "/billing-run/");
  await page.getByLabel("Or open a rate file").setInputFiles(csv(SHEET, "rates.yaml"));
  await page.getByLabel("Choose the export").setInputFiles(csv("meter,use,season\n1 inch,0,Summer\n"));
  await compare(SHEET.replace("billing: monthly", "billing: quarterly"));
  await expect(page.getByText("for 4 bills a year, and the first for 12")).toBeVisible();

  await compare(
    SHEET.replace(/\bmeter(?=[:,])/g, "pipe")
      .replace("31.00", "41.00")
      .replace("default: 5/8 inch", ""),
  );
  await run(page);
  await expect(page.getByTestId("changes")).toContainText("+$10.50");
  await page.getByLabel("The other rates ask “Meter size”").selectOption("");
  await run(page);
  await expect(page.getByRole("group", { name: "Rows that the other rates" })).toContainText(
    "Choose an answer",
  );
  await expect(page.getByText("Change in revenue")).toHaveCount(0);
});

test("200,000 rows show their progress, and can be cancelled", async ({ page }) => {
  const rows = Array.from({ length: 200_000 }, (_, at) => `1,${at}.5`);
  await setUp(page, "Greater Vernon farm water", `allocation,use\n${rows.join("\n")}`);
  await run(page);
  await expect.poll(() => page.getByRole("progressbar").evaluate(({ value }) => value)).toBeGreaterThan(0);
  await page.getByRole("button", { name: "Cancel" }).press("Enter");
  await expect(page.getByText("Stopped.")).toBeVisible();
});
