import { expect, test } from "vitest";
import { estimateCsv } from "../../../lib/estimator/estimate-csv.ts";
import { priced } from "../../estimates.ts";

test("the CSV has the lines, what is left out, and the total", () => {
  const rows = estimateCsv(priced("gunter-ellison", { year: 2023 }))
    .trim()
    .split("\r\n");
  expect(rows[1]).toBe(
    'Base fee,1,parcel,394,394.00,CAD,1 parcel × $394.00,"Bylaw No. 2867, Schedule B, item 2",',
  );
  expect(rows[2]).toMatch(/^Not included/);
  expect(rows[3]).toMatch(/^Total \(partial\),,,,394.00,CAD/);
});
