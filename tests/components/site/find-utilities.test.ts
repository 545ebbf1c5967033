import { expect, test } from "vitest";
import { findUtilities } from "../../../components/site/find-utilities.ts";
import { estimators } from "../../../lib/index.ts";

const UTILITIES = estimators.flatMap(({ id, name, places, tariff: { utility, region } }) =>
  places ? [{ id, name, places, utility, region }] : [],
);

function search(query) {
  const { found, exact } = findUtilities(UTILITIES, query);
  return [found.map(({ id }) => id).join(" "), exact];
}

test.each([
  ["Greater Vernon Water District", "vernon"],
  ["Whitevale water utility", "whitevale"],
  ["Santa Clarita Valley", "valencia"],
  ["Santa Clarita Valley Water Agency", "valencia"],
  ["City of Oakdale", "oakdale"],
  ["Oakdale's irrigation rates", "oakdale"],
  ["village of Lumby, BC", "whitevale"],
  ["Mabel Lake sewer service", "mabel-lake"],
  ["Silver Star Mountain Resort", "silver-star"],
  ["agua de Valencia", "valencia"],
  ["coldstream, bc", "vernon"],
  ["Grind", "grindrod"],
])("“%s” finds %s", (query, id) => {
  expect(search(query)).toEqual([id, true]);
});

test.each([
  ["Hemlock ski chalet", "hemlock"],
  ["Mount Vernon Ohio", "vernon"],
  ["Santa Monica", "valencia"],
])("“%s” gives %s only as the nearest", (query, id) => {
  expect(search(query)).toEqual([id, false]);
});

test.each(["Toronto", "Toronto water utility", "Green Valley Water District", "Lake of the Woods"])(
  "“%s” finds nothing by its general words",
  (query) => {
    expect(search(query)[0]).toBe("");
  },
);
