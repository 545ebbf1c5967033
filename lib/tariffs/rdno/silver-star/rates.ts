import { rateTable } from "../../../billing/rates.ts";
import { t } from "../../../values/words.ts";
import { BYLAW } from "../bylaw.ts";

// prettier-ignore
export const RATES = rateTable({
  ...BYLAW,
  title: t`Schedule E: Silver Star water`,
  rows: {
    seat: { label: t`Business base fee, by seats`, kind: "price", unit: t`per seat per year`, clause: "Schedule E, item 1(a)(i)", values: ["8.50", "8.80", "9.10", "9.40", "9.70"] },
    pillow: { label: t`Business base fee, by guest beds`, kind: "price", unit: t`per pillow per year`, clause: "Schedule E, item 1(a)(i)", values: ["25.70", "26.60", "27.50", "28.50", "29.50"] },
    businessMinimum: { label: t`Business base fee, minimum`, kind: "price", unit: t`per year`, clause: "Schedule E, item 1(a)(ii)", values: ["291.00", "301.00", "312.00", "323.00", "334.00"] },
    base: { label: t`Base fee for a home or parcel`, kind: "price", unit: t`per year`, clause: "Schedule E, item 1(b)", values: ["291.00", "301.00", "312.00", "323.00", "334.00"] },
    water: { label: t`Metered water`, kind: "price", unit: t`per m³`, clause: "Schedule E, item 2", values: ["1.88", "1.95", "2.02", "2.09", "2.16"] },
    unmetered1: { label: t`No-meter fee, step 1`, kind: "price", unit: t`per unit per year`, clause: "Schedule E, item 10(i)", values: "500.00" },
    unmetered2: { label: t`No-meter fee, step 2`, kind: "price", unit: t`per unit per year`, clause: "Schedule E, item 10(ii)", values: "1000.00" },
    unmetered3: { label: t`No-meter fee, step 3`, kind: "price", unit: t`per unit per year`, clause: "Schedule E, item 10(iii)", values: "2000.00" },
  },
});

/** The one row that a leak credit or a meter correction needs. */
export const WATER_PRICE = rateTable({ ...BYLAW, title: RATES.title, rows: { water: RATES.rows.water } });
