import { defineEstimator } from "../../estimator/estimator.ts";
import { CCF } from "../../values/units.ts";
import { t } from "../../values/words.ts";
import { fields } from "./inputs.ts";
import { RATES, TYPICAL_ETO } from "./rates.ts";
import { calculate, SURCHARGED_WATER } from "./rules.ts";

export default defineEstimator({
  id: "valencia",
  name: t`Valencia landscape irrigation`,
  description: t`Find your tier when you water with a mix of drinking, recycled or untreated water.`,
  tariff: {
    utility: "Valencia Water Company",
    title: "Schedule No. 1-DIM-MS, Dedicated Irrigation Mixed Sources Metered Service",
    region: t`Los Angeles County, California`,
    currency: "USD",
    untaxed: true,
    successor: t`They have been replaced: the company became part of SCV Water in January 2018, and its 2018 rates have no tiers.`,
  },
  places: ["Valencia", "Santa Clarita", "SCV Water"],
  fields,
  sections: [
    { id: "special", title: t`I water sports fields, parks or food plants` },
    { id: "untreated", title: t`I use untreated water` },
    { id: "outage", title: t`My recycled or untreated water was cut off` },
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
    noun: t`potable water`,
    unit: CCF,
    inputs: ["potable"],
    parts: ["outagePotable"],
    weather: { input: "eto", typical: TYPICAL_ETO },
    alternative: "more-recycled",
  },
  calculate,
});
