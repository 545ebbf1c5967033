import { readdirSync, readFileSync } from "node:fs";
import { stringify } from "yaml";
import { readRateSheet } from "../lib/index.ts";

const FOLDER = new URL("./sheets/", import.meta.url);

export const SHEET_IDS = readdirSync(FOLDER).map((name) => name.replace(".yaml", ""));

export const sheetText = (id) => readFileSync(new URL(`${id}.yaml`, FOLDER), "utf8");

export const HEAD = "format: waterbill-rates\nversion: 1\npublisher: Example Water District\n";
export const METERED = `${HEAD}currency: CAD\nunit: m3\nbilling: monthly\n`;

export const updating = (...updates) =>
  HEAD +
  stringify({
    updates: updates.map((update) => ({ from: "2026-01-01", document: "Bylaw No. 1", ...update })),
  });

/** The opened sheet, or a failure that shows why it is refused. */
export function opened(text) {
  const read = readRateSheet(text);
  if (!read.ok) throw new Error(JSON.stringify(read.problems));
  return read;
}

export function problemsInSheet(text) {
  const read = readRateSheet(text);
  if (read.ok) throw new Error("Expected the sheet to be refused.");
  return read.problems.map(({ message }) => message);
}

/** A PNG of 2 by 1 pixels. */
export const LOGO =
  "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAIAAAB7QOjdAAAAD0lEQVR4nGNkaGhgYGAAAASOAQIcpy90AAAAAElFTkSuQmCC";
