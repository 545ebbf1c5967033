import { rateTable } from "../../../billing/rates.ts";
import { t } from "../../../values/words.ts";
import { BYLAW } from "../bylaw.ts";

// prettier-ignore
export const RATES = rateTable({
  ...BYLAW,
  title: t`Schedule B: Gunter-Ellison Road water`,
  rows: {
    parcel: { label: t`Parcel fee, debt service area`, kind: "price", unit: t`per parcel per year`, clause: "Schedule B, item 1", values: "418.00" },
    base: { label: t`Base fee`, kind: "price", unit: t`per parcel per year`, clause: "Schedule B, item 2", values: ["350.00", "364.00", "379.00", "394.00", "410.00"] },
  },
});
