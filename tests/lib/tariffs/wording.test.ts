import { expect, test } from "vitest";
import { estimators } from "../../../lib/index.ts";
import { priced } from "../../estimates.ts";

const garden = { landscapeArea: 20000, eto: 7 };
const meter = { finding: "misread", recordedUse: 300, actualUse: 200 };

// prettier-ignore
test.each([
  ["hemlock", { month: "2026-06", kind: "home", bedrooms: 40 }, /enter only your own/],
  ["silver-star", { year: 2024, units: 1 }, /Enter your metered water, which adds \$2.16/, /do not change/],
  ["gunter-ellison", { year: 2024 }, /Enderby bills your metered water on top/, /do not change|the bill is/],
  ["grindrod", { year: 2024, units: 1 }, /billed in halves. This is the likelier interpretation/, /"If /],
  ["whitevale", { year: 2024, serviceStart: "2026-11-01" }, /rates for December 2026 are not known/],
  ["whitevale", { year: 2024, schoolOpen: true }, /open this quarter” does not affect/],
  ["rdno-leak", { year: 2024, use: 310, usualUse: 120, visibleLeak: true }, /unless a wall, housing/],
  ["rdno-leak", { year: 2021, use: 310, usualUse: 120 }, /The first is used/],
  ["rdno-fees", { year: 2022, serviceApplications: 1 }, /date of the change is not known/],
  ["rdno-fees", { hydrants: 1, hydrantDays: 3, hydrantUse: 40, hydrantMaintenance: true }, /not flushing.*40 m³/],
  ["rdno-fees", { unauthorisedTurns: 1 }, /brings an operator's visit/, /Book a visit/],
  ["rdno-fees", { capitalCost: 5000 }, /left in Band 1/, /costs 5%/],
  ["rdno-fees", { year: 2021, serviceArea: "mabel-lake-water", connection: "commercial" }, /Another interpretation cannot be priced yet.*floor area/],
  ["rdno-meter-test", { finding: "under", recordedUse: 200, errorPercent: 10, serviceArea: "grindrod" }, /does not change/, /is charged|are charged/],
  ["rdno-meter-test", { ...meter, months: 12 }, /only 6 months. You are refunded for 50 m³/, /is corrected/],
  ["valencia", { ...garden, potable: 10, outageDays: 20 }, /until you enter the potable water/],
  ["valencia", { ...garden, potable: 10, outageRate: 1 }, /more than 7 days/],
  ["valencia", { ...garden, potable: 10, recycledRate: 1 }, /its price is not used/],
  ["valencia", { ...garden, recycled: 400 }, /next CCF of potable water costs \$3.00/, /anything more|would keep you/],
  ["valencia", { ...garden, potable: 150.19 }, /is 161% of your allocation/],
  ["valencia", { ...garden, potable: 93.277 }, /100.1% of your allocation.*Using 0.01 CCF less/],
  ["valencia", { ...garden, recycled: 1 }, /Schedule 1-NR.*Schedule No. 5/],
  ["valencia", garden, /No water is entered/, /You are in Tier/],
  ["vernon", { allocation: 1, use: 5500.004 }, /0.004 m³ over.*Using 0.01 m³ less/, /2020 rates/],
  ["vernon", { allocation: 1, use: 5500 }, /used all of the allocation, and Tier A comes next. The next m³ of water costs \$0.48/],
  ["vernon", { allocation: 1, use: 6600, interpretation: "other" }, /next m³ of water costs \$517.95/],
  ["oakdale", { year: 2026, area: 10 }, /split as in 2018.*taken from the 2018 resolution|taken from the 2018 resolution.*split as in 2018/],
  ["oakdale", { year: 2018, area: 10, billDate: "2018-06-05" }, /water charges by 31 December 2018.*"dueFor":"Water statement of 5 June 2018/],
  ["hemlock-fees", { connection: "new" }, /More is due/, /One fee|one item/],
  ["oakdale", { year: 2026, area: 40, use: 190 }, /used 190 acre-feet, or 4.75 for each acre/],
  ["hemlock-fees", { detached: true }, /on top of the \$25.00 shut-off charge and the \$200.00 turn-on fee/],
  ["hemlock-fees", { reconnection: true }, /\$25.00 late charge on each/, /all of this/],
  ["hemlock-fees", { extensionAge: 6 }, /Nothing is due.*After 5 years/, /Choose your situation/],
  ["hemlock-fees", { laterCustomers: 2 }, /Enter the main's cost/],
  ["hemlock-fees", { newCustomer: true }, /accepted for filing on 11 June 2026/, /years old|may have been replaced/],
  ["hemlock-availability", { year: 2026 }, /the September 2024 and May 2026 rates/],
  ["hemlock", { month: "2031-01", kind: "home" }, /rates for January 2031 are not known.*Later rates are not known/],
  ["hemlock-fees", { arrears: 100, arrearsDue: "2026-01-01", arrearsPaid: "2026-01-02" }, /× 1 day ÷/],
  ["whitevale", { year: 2024, serviceStart: "2024-03-31" }, /"1 day of 2024/],
].map((row) => [...row, /"description":"If |NaN/].slice(0, 4)))("%s %j says %s", (estimator, inputs, says, never) => {
  const words = JSON.stringify(priced(estimator, inputs, { today: "2026-12-21" }), (key, value) => (key === "figures" ? undefined : value));
  expect(words).toMatch(says);
  expect(words).not.toMatch(never);
});

test("the questions leave no room for the two likely mistakes", () => {
  const hint = (id, name) =>
    estimators.find((each) => each.id === id).fields.find((field) => field.name === name).hint;
  expect(hint("hemlock", "bedrooms")).toContain("In your own condominium");
  expect(hint("rdno-leak", "visibleLeak")).toContain("pipe in a wall");
});
