import { answer, open, openTool, unfold } from "../../site.ts";

export const KEY = "waterbill:vernon:readings";
export const stored = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);
export const rows = (page) => page.getByRole("list", { name: "Your readings" }).getByRole("listitem");
export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

export async function openReadings(page, path = "/vernon/?allocation=1.5&use=0") {
  await open(page, path);
  await openTool(page, "Readings");
}

export async function choose(page, file) {
  await unfold(page, "Paste readings");
  await page.getByLabel("Open a CSV or Excel file").setInputFiles(file);
}

export async function add(page, readOn, reading) {
  await answer(page, { readOn, reading });
  await press(page, "Add a reading");
}
