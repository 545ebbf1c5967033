import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseDraft } from "../../../lib/drafts/draft-schema.ts";
import { openDraft } from "../../../lib/drafts/open-draft.ts";
import { reviewDraft } from "../../../lib/drafts/review.ts";
import { SHEET_IDS, sheetText } from "../../rate-sheets.ts";

/** Each holds a `draft` that version 0.1.0 stored in a browser, with the `sheet` and `problems` that it gave. */
const FOLDER = new URL("./stored/", import.meta.url);
const storedIn = (name) => JSON.parse(readFileSync(new URL(name, FOLDER), "utf8"));

test.each(readdirSync(FOLDER))("the format 1 draft in %s opens whole and unchanged", (name) => {
  const { draft, sheet, problems } = storedIn(name);
  const parsed = parseDraft(JSON.stringify(draft));
  expect(JSON.stringify(parsed)).toBe(JSON.stringify(draft));
  const review = reviewDraft(parsed);
  expect(review.data).toEqual(sheet);
  expect(review.problems).toEqual(problems);
});

test.each(SHEET_IDS)("a draft of %s can be stored and read back", (id) => {
  const { draft } = openDraft(sheetText(id));
  expect(parseDraft(JSON.stringify(draft))).toEqual(draft);
});

test("a key from a later release is kept", () => {
  const draft = { ...storedIn("just-started.json").draft, later: "kept" };
  expect(parseDraft(JSON.stringify(draft))).toEqual(draft);
});

test.each(["", "{", "null", "[]", '{"charges":[]}'])("%j is not a draft", (text) => {
  expect(parseDraft(text)).toBeUndefined();
});

test.each([
  ["no first rates", "just-started.json", (draft) => (draft.sets = [])],
  ["a charge that is null", "just-started.json", (draft) => draft.charges.push(null)],
  ["an unknown kind of charge", "just-started.json", (draft) => (draft.charges[0].kind = "formula")],
  ["a number deep in a figure", "just-started.json", (draft) => (draft.charges[0].figure.plus = { text: 3 })],
  ["an unknown estimator", "update.json", (draft) => (draft.updates[0].estimator = "atlantis")],
])("a draft with %s is refused", (_, name, damage) => {
  const { draft } = storedIn(name);
  damage(draft);
  expect(parseDraft(JSON.stringify(draft))).toBeUndefined();
});
