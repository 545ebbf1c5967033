import { rateTable } from "../../../billing/rates.ts";
import { t } from "../../../values/words.ts";
import { BYLAW } from "../bylaw.ts";

// prettier-ignore
export const RATES = rateTable({
  ...BYLAW,
  title: t`Schedule F: Whitevale water`,
  rows: {
    base: { label: t`Base fee`, kind: "price", unit: t`per parcel or classroom per quarter`, clause: "Schedule F, item 1", values: ["136.00", "140.00", "144.00", "148.00", "152.00"] },
    home: { label: t`Water for a home`, kind: "price", unit: t`per quarter`, clause: "Schedule F, item 2(a)", values: ["99.00", "102.00", "105.00", "108.00", "111.00"] },
    classroom: { label: t`Water for a classroom, while open`, kind: "price", unit: t`per quarter`, clause: "Schedule F, item 2(b)", values: ["99.00", "102.00", "105.00", "108.00", "111.00"] },
  },
});
