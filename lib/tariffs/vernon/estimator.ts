import { defineEstimator } from "../../estimator/estimator.ts";
import { CUBIC_METRE } from "../../values/units.ts";
import { fields } from "./inputs.ts";
import { RATES } from "./rates.ts";
import { calculate, HIGHER_TIERS, total } from "./rules.ts";

export default defineEstimator({
  id: "vernon",
  name: "Greater Vernon farm water",
  description: "See whether you are over your allocation, and what the year will cost.",
  tariff: {
    utility: "Greater Vernon Water",
    title:
      "Over Allocation Consumption Fee, quoting Greater Vernon Water Rates Imposition Bylaw No. 2864, 2020",
    region: "North Okanagan, British Columbia",
    currency: "CAD",
    untaxed: true,
  },
  places: ["Vernon", "Coldstream", "Swan Lake", "BX"],
  fields,
  sections: [{ id: "part-year", title: "I hold the allocation for part of the year" }],
  example: () => ({ allocation: "1", use: "6000" }),
  unclear: HIGHER_TIERS,
  tables: [RATES],
  billsPerYear: 1,
  usage: {
    noun: "water",
    unit: CUBIC_METRE,
    inputs: ["use"],
    alternative: "more-allocation",
    season: {
      end: "09-15",
      endNote: "Irrigation usually ends about mid-September.",
      fee: "overAllocationFee",
    },
  },
  calculate,
  total,
});
