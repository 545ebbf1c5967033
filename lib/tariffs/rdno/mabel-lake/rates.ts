import { rateTable } from "../../../billing/rates.ts";
import { t } from "../../../values/words.ts";
import { BYLAW } from "../bylaw.ts";

// prettier-ignore
export const WATER = rateTable({
  ...BYLAW,
  title: t`Schedule C: Mabel Lake water`,
  rows: {
    waterBase: { label: t`Water base fee`, kind: "price", unit: t`per parcel per year`, clause: "Schedule C, item 1", values: ["234.00", "246.00", "258.00", "271.00", "285.00"] },
    waterGolfCourse: { label: t`Water for the golf course`, kind: "price", unit: t`per year`, clause: "Schedule C, item 2(a)", values: ["3256.00", "3419.00", "3590.00", "3770.00", "3959.00"] },
    waterHome: { label: t`Water for a home`, kind: "price", unit: t`per year`, clause: "Schedule C, item 2(b)", values: ["234.00", "246.00", "258.00", "271.00", "285.00"] },
    waterApartment: { label: t`Water for an apartment`, kind: "price", unit: t`per year`, clause: "Schedule C, item 2(c), Apartment Unit", values: ["118.00", "123.00", "129.00", "136.00", "143.00"] },
    waterCampsite: { label: t`Water for a campsite or cabin`, kind: "price", unit: t`per year`, clause: "Schedule C, item 2(c), Campground", values: ["118.00", "123.00", "129.00", "136.00", "143.00"] },
  },
});

// prettier-ignore
export const SEWER = rateTable({
  ...BYLAW,
  title: t`Schedule D: Mabel Lake sewer`,
  rows: {
    sewerBase: { label: t`Sewer base fee`, kind: "price", unit: t`per parcel per year`, clause: "Schedule D, item 1", values: ["153.00", "161.00", "169.00", "177.00", "186.00"] },
    sewerGolfCourse: { label: t`Sewer for the golf course`, kind: "price", unit: t`per year`, clause: "Schedule D, item 2(a)", values: ["2265.00", "2378.00", "2497.00", "2622.00", "2753.00"] },
    sewerHome: { label: t`Sewer for a home`, kind: "price", unit: t`per year`, clause: "Schedule D, item 2(b)", values: ["153.00", "161.00", "169.00", "177.00", "186.00"] },
    sewerApartment: { label: t`Sewer for an apartment`, kind: "price", unit: t`per year`, clause: "Schedule D, item 2(c)", values: ["100.00", "105.00", "110.00", "116.00", "122.00"] },
    sewerCampsite: { label: t`Sewer for a campsite or cabin`, kind: "price", unit: t`per year`, clause: "Schedule D, item 2(d)", values: ["63.00", "66.00", "69.00", "72.00", "76.00"] },
  },
});
