import { readdirSync, readFileSync } from "node:fs";
import { expect, expectAccessible, open, reload, test } from "../../site.ts";
import { enter, entry, press } from "./editing.ts";

const KEY = "waterbill:rate-editor:1";
const FOLDER = "tests/lib/drafts/stored";

const onDevice = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);

async function openStored(page, text, query = "") {
  await open(page, "/");
  await page.evaluate((entry) => localStorage.setItem(...entry), [KEY, text]);
  await open(page, `/rate-editor/${query}`);
}

for (const name of readdirSync(FOLDER)) {
  test(`the format 1 draft in ${name} is edited without losing any of it`, async ({ page }) => {
    const { draft } = JSON.parse(readFileSync(`${FOLDER}/${name}`, "utf8"));
    await openStored(page, JSON.stringify(draft), draft.personal ? "?from=bill" : "");
    await expect(entry(page, "Name of the utility")).toHaveValue(draft.publisher);
    await enter(page, { "Name of the utility": "Renamed" });
    expect(JSON.parse(await onDevice(page))).toEqual({ ...draft, publisher: "Renamed" });
  });
}

test("a draft that cannot be read is kept until it is discarded", async ({ page }) => {
  const damaged = '{"publisher":"Town water","charges":[null]}';
  const notice = page.getByText("A draft on this device cannot be read.");
  await openStored(page, damaged);
  await expect(notice).toBeVisible();
  await expectAccessible(page);

  await press(page, "Flat rate");
  await enter(page, { Amount: "45" });
  await expect(page.getByText("This browser will not keep your draft.")).toBeVisible();
  await reload(page);
  await expect(entry(page, "Amount")).toHaveValue("45");
  expect(await onDevice(page)).toBe(damaged);
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, "Download a copy")]);
  expect(readFileSync(await file.path(), "utf8")).toBe(damaged);

  await press(page, "Discard it");
  await expect(notice).toHaveCount(0);
  expect(JSON.parse(await onDevice(page)).charges[0].figure).toEqual({ text: "45" });
});
