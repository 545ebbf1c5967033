import { defineEstimator } from "../../estimator/estimator.ts";
import { CCF } from "../../values/units.ts";
import { fields } from "./inputs.ts";
import { RATES, TYPICAL_ETO } from "./rates.ts";
import { calculate, SURCHARGED_WATER } from "./rules.ts";

export default defineEstimator({
  id: "valencia",
  name: "Valencia landscape irrigation",
  description: "Find your tier when you water with a mix of drinking, recycled or untreated water.",
  tariff: {
    utility: "Valencia Water Company",
    title: "Schedule No. 1-DIM-MS, Dedicated Irrigation Mixed Sources Metered Service",
    region: "Los Angeles County, California",
    currency: "USD",
    untaxed: true,
    successor:
      "They have been replaced: the company became part of SCV Water in January 2018, and its 2018 rates have no tiers.",
  },
  places: ["Valencia", "Santa Clarita", "SCV Water"],
  fields,
  sections: [
    { id: "special", title: "I water sports fields, parks or food plants" },
    { id: "untreated", title: "I use untreated water" },
    { id: "outage", title: "My recycled or untreated water was cut off" },
  ],
  example: () => ({
    landscapeArea: "43560",
    eto: "7.49",
    potable: "200",
    recycled: "150",
    recycledRate: "1.465",
    serviceCharge: "91.70",
  }),
  unclear: SURCHARGED_WATER,
  tables: [RATES],
  billsPerYear: 12,
  usage: {
    noun: "potable water",
    unit: CCF,
    inputs: ["potable"],
    parts: ["outagePotable"],
    weather: { input: "eto", typical: TYPICAL_ETO },
    alternative: "more-recycled",
  },
  calculate,
});
