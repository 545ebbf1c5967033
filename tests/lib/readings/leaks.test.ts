import { describe, expect, test } from "vitest";
import { searchForLeaks } from "../../../lib/readings/leaks/leaks.ts";
import { readReadings } from "../../../lib/readings/readings.ts";
import { homeReadings } from "../../households.ts";

const search = (text) => searchForLeaks(readReadings(text));
const found = (home) => search(homeReadings(home)).leaks;
const during = (from, to, gallons) => (hour) => (hour >= from && hour < to ? gallons : 0);
const hourOf = (time) => (Date.parse(`${time}Z`) - Date.parse("2026-03-01")) / 3_600_000;

describe.each([
  ["tenths of a gallon", 0.1],
  ["cubic feet", 7.48],
  ["tens of gallons", 10],
])("a meter that counts %s", (_, pulse) => {
  test.each([
    ["a slow leak", 2.5, {}],
    ["a fast one", 45, {}],
    ["one in running readings", 5, { running: true }],
    ["one in 15-minute readings", 5, { perHour: 4 }],
    ["one across a gap", 5, { missing: (hour) => hour > 400 && hour < 450 }],
  ])("shows %s, with its start and rate", (_, gallons, home) => {
    const [leak, ...others] = found({ pulse, extra: during(250, Infinity, gallons), ...home });
    expect([leak.kind, leak.ongoing, others]).toEqual(["leak", true, []]);
    expect(Math.abs(hourOf(leak.from) - 250)).toBeLessThanOrEqual(6);
    expect(Math.abs(leak.perHour / gallons - 1)).toBeLessThan(0.15);
  });
  test("shows that a leak has stopped", () => {
    const [leak] = found({ pulse, extra: during(250, 480, 5) });
    expect([leak.ongoing, Math.abs(hourOf(leak.to) - 480) <= 2]).toEqual([false, true]);
  });
  test("shows a burst on top of a leak", () => {
    const leaks = found({ pulse, extra: (hour) => 5 + during(500, 512, 300)(hour) });
    expect(leaks).toMatchObject([
      { kind: "leak", ongoing: true },
      { kind: "burst", from: "2026-03-21T20:00:00", to: "2026-03-22T08:00:00", ongoing: false },
    ]);
  });
  test.each([
    ["an ordinary home", {}],
    ["sprinklers every night", { extra: (hour) => during(2, 4, 180)(hour % 24) }],
    ["sprinklers all night, every other night", { extra: (hour) => during(22, 30, 120)(hour % 48) }],
    ["a pool filled in an afternoon", { extra: during(106, 112, 400) }],
    ["a gap", { running: true, missing: (hour) => hour > 100 && hour < 200 }],
    ["nights that are missing", { missing: (hour) => hour % 24 < 7 }],
  ])("shows nothing for %s", (_, home) => expect(found({ pulse, ...home })).toEqual([]));
  test("does not take a pool filled overnight for a leak", () =>
    expect(found({ pulse, extra: during(106, 140, 400) }).map(({ kind }) => kind)).toEqual(["burst"]));
});

test("a quiet hour every day hides no leak", () =>
  expect(found({ extra: (hour) => (hour % 24 === 3 ? 0 : 4) })).toMatchObject([
    { kind: "leak", ongoing: true },
  ]));

test("one meter's leak is not hidden in another's use", () => {
  const named = (name, home) =>
    homeReadings(home)
      .split("\n")
      .slice(1)
      .map((row) => `${name},${row}`);
  const rows = ["Meter,Time,Usage (US gal)", ...named("House", {}), ...named("Cabin", { extra: () => 3 })];
  expect(search(rows.join("\n")).leaks).toMatchObject([{ meter: "Cabin" }]);
});

test.each([
  ["daily readings", "Date,Usage\n2026-05-01,9\n2026-05-02,4\n2026-05-03,5", /too far apart/],
  ["a few hours", homeReadings({ days: 0.5 }), /too little time/],
  ["steps of 100 gallons", homeReadings({ pulse: 100 }), /too large/],
])("%s cannot tell", (_, text, words) =>
  expect(search(text)).toEqual({ leaks: null, notice: expect.stringMatching(words) }),
);
