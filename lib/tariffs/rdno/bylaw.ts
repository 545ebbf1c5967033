import { rateTable, yearlySets } from "../../billing/rates.ts";
import type { Tariff } from "../../estimator/estimator.ts";

export const TARIFF: Tariff = {
  utility: "Regional District of North Okanagan",
  title: "Small Utilities Rates and Regulations Bylaw No. 2867, 2021",
  region: "North Okanagan, British Columbia",
  currency: "CAD",
};

/** What every table of the bylaw shares: its title, and its columns. */
export const BYLAW = { document: "Bylaw No. 2867", sets: yearlySets(2020, 2021, 2022, 2023, 2024) };

export const AMENDED_READING =
  "Where the bylaw prints two figures side by side, the later one is used. The date of each change is not given.";

// prettier-ignore
export const PAYMENT_TERMS = rateTable({
  ...BYLAW,
  title: "Paying early",
  rows: {
    discount: { label: "Early-payment discount", kind: "percent", unit: "", max: 100, clause: "section T.2", values: "10" },
    discountDays: { label: "Time to earn the discount", kind: "limit", unit: "days", whole: true, max: 365, clause: "section T.2", values: "45" },
  },
});
