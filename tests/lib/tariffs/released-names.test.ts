import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { findEstimator } from "../../../lib/tariffs/index.ts";

// Links, embeds and saved records hold these names. Add each release's new ones to the file, and remove none.
const released = JSON.parse(readFileSync("tests/cases/released-names.json", "utf8"));

test.each(Object.entries(released))("%s keeps every name that was released", (id, names) => {
  const { fields, rates, sections = [] } = findEstimator(id);
  const kept = new Set([
    ...fields.flatMap(({ name, options = [] }) => [name, ...options.map(({ value }) => `${name}=${value}`)]),
    ...[...rates.keys()].map((key) => `rate.${key}`),
    ...sections.filter(({ example }) => example).map((section) => `#${section.id}`),
  ]);
  expect(names.filter((name) => !kept.has(name))).toEqual([]);
});
