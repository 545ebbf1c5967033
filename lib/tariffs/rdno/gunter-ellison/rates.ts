import { rateTable } from "../../../billing/rates.ts";
import { BYLAW } from "../bylaw.ts";

// prettier-ignore
export const RATES = rateTable({
  ...BYLAW,
  title: "Schedule B: Gunter-Ellison Road water",
  rows: {
    parcel: { label: "Parcel fee, debt service area", kind: "price", unit: "per parcel per year", clause: "Schedule B, item 1", values: "418.00" },
    base: { label: "Base fee", kind: "price", unit: "per parcel per year", clause: "Schedule B, item 2", values: ["350.00", "364.00", "379.00", "394.00", "410.00"] },
  },
});
