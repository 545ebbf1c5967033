import { describe, expect, test } from "vitest";
import { toTexts } from "../../../components/form/entries.ts";
import { exampleEntries, examplesAmong } from "../../../components/form/examples.ts";
import { readFormLink, writeFormLink } from "../../../components/form/form-link.ts";
import { estimators } from "../../../lib/index.ts";
import { plural } from "../../../lib/values/format.ts";
import { unitsLike } from "../../../lib/values/units.ts";

const TODAY = "2026-12-21";
const throughLink = (estimator, entries) => readFormLink(estimator, writeFormLink(estimator, entries), TODAY);

describe.each(estimators)("$id", (estimator) => {
  test("a link keeps each example's marks", () => {
    const marks = (entries) => examplesAmong(toTexts(estimator, entries), entries);
    for (const { id } of [{}, ...(estimator.sections ?? [])]) {
      const entries = exampleEntries(estimator, TODAY, id);
      expect(marks(throughLink(estimator, entries))).toEqual(marks(entries));
    }
  });
});

const QUANTITIES = estimators.flatMap((estimator) =>
  estimator.fields
    .filter(({ unit, onlyIf }) => unit && !onlyIf)
    .map(({ name, unit }) => ({ id: estimator.id, estimator, name, unit })),
);

test.each(QUANTITIES)(
  "a link keeps every unit of $id's $name, with or without a figure",
  ({ estimator, name, unit }) => {
    for (const other of unitsLike(unit).slice(1))
      for (const text of ["12", "1,250.5", "", "lots"]) {
        const entry = { text, unit: plural(other.name) };
        expect(
          throughLink(estimator, { ...exampleEntries(estimator, TODAY), [name]: entry })[name],
        ).toMatchObject(entry);
      }
  },
);

test("a released link has no marks, and a unit that is unclear stays as it was typed", () => {
  const [vernon] = estimators;
  const entries = readFormLink(vernon, "?allocation=10+ac&use=5+gal&unit.use=litres", TODAY);
  expect(entries).toMatchObject({
    allocation: { text: "10", unit: "acres" },
    use: { text: "5 gal", unit: "" },
  });
  expect(examplesAmong(toTexts(vernon, entries), entries)).toEqual([]);
});
