import { rateTable, yearlySets } from "../../billing/rates.ts";
import { t } from "../../values/words.ts";

// prettier-ignore
export const RATES = rateTable({
  title: t`Dedicated irrigation, mixed sources`,
  document: "Schedule No. 1-DIM-MS",
  sets: yearlySets(2017),
  rows: {
    tier1: { label: t`Tier 1 price (Super Efficient)`, kind: "price", unit: t`per CCF`, clause: "Rates, Tier 1", values: ["1.635"] },
    tier1Limit: { label: t`Tier 1 ends`, kind: "percent", unit: t`of the allocation`, positive: true, clause: "Special Condition 2", values: ["35"] },
    tier2: { label: t`Tier 2 price (Efficient)`, kind: "price", unit: t`per CCF`, clause: "Rates, Tier 2", values: ["1.635"] },
    tier2Limit: { label: t`Tier 2 ends`, kind: "percent", unit: t`of the allocation`, clause: "Special Condition 2", values: ["100"] },
    tier3: { label: t`Tier 3 price (Inefficient)`, kind: "price", unit: t`per CCF`, clause: "Rates, Tier 3", values: ["1.799"] },
    tier3Limit: { label: t`Tier 3 ends`, kind: "percent", unit: t`of the allocation`, clause: "Special Condition 2", values: ["150"] },
    tier4: { label: t`Tier 4 price (Excessive)`, kind: "price", unit: t`per CCF`, clause: "Rates, Tier 4", values: ["2.068"] },
    tier4Limit: { label: t`Tier 4 ends`, kind: "percent", unit: t`of the allocation`, clause: "Special Condition 2", values: ["200"] },
    tier5: { label: t`Tier 5 price (Wasteful)`, kind: "price", unit: t`per CCF`, clause: "Rates, Tier 5", values: ["2.585"] },
    surcharge: { label: t`Revenue stabilization (RSA) surcharge`, kind: "price", unit: t`per CCF`, clause: "Special Condition 5", values: ["0.412"] },
    landscapeFactor: { label: t`Crop coefficient, landscape area`, kind: "factor", unit: "", positive: true, max: 10, clause: "Special Condition 1", values: ["0.5"] },
    specialFactor: { label: t`Crop coefficient, special area`, kind: "factor", unit: "", max: 10, clause: "Special Condition 1", values: ["0.2"] },
    gallonsPerInch: { label: t`Conversion factor`, kind: "factor", unit: t`gallons per sq ft per inch`, positive: true, max: 10, clause: "Special Condition 1", values: ["0.623"] },
    efficiency: { label: t`Irrigation efficiency`, kind: "factor", unit: "", positive: true, max: 1, clause: "Special Condition 1", values: ["0.625"] },
    outageDays: { label: t`An outage counts after`, kind: "limit", unit: t`days`, max: 366, clause: "Special Condition 4", values: ["7"] },
    // The schedule has no figure for these. A rate sheet can give one, and a customer can enter their own.
    serviceCharge: { label: t`Service charge`, kind: "price", unit: t`per month`, clause: "Service Charges", values: [] },
    recycledRate: { label: t`Recycled water`, kind: "price", unit: t`per CCF`, clause: "Recycled Water Quantity Rates", values: [] },
    untreatedRate: { label: t`Untreated water`, kind: "price", unit: t`per CCF`, clause: "Applicability", values: [] },
    outageRate: { label: t`Potable water in an outage`, kind: "price", unit: t`per CCF`, clause: "Special Condition 4", values: [] },
  },
  rising: ["tier1Limit", "tier2Limit", "tier3Limit", "tier4Limit"],
});

// The figures below are no part of the schedule. They come from the California Data Collaborative: its
// transcription of the rates of 1 January 2018, and its district means for June 2014 to August 2017.

/** Inches, January to December. */
export const TYPICAL_ETO = [
  "2.45",
  "3.28",
  "4.89",
  "5.74",
  "5.50",
  "7.04",
  "7.49",
  "7.21",
  "5.67",
  "4.17",
  "3.32",
  "2.38",
];

export const SUGGESTED_RECYCLED_RATE = "1.465";

// prettier-ignore
export const SUGGESTED_SERVICE_CHARGES = [
  ["5/8", "11.46"], ["3/4", "17.19"], ["1", "28.66"], ["1½", "57.31"], ["2", "91.70"], ["3", "171.94"],
  ["4", "286.56"], ["6", "573.13"], ["8", "917.00"], ["10", "1318.19"], ["12", "1891.31"], ["14", "2579.06"],
] as const;
