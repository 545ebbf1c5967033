import { rateTable } from "../../../billing/rates.ts";
import { t } from "../../../values/words.ts";
import { BYLAW } from "../bylaw.ts";

// prettier-ignore
export const RATES = rateTable({
  ...BYLAW,
  title: t`Schedule A: Grindrod water`,
  rows: {
    base: { label: t`Base fee`, kind: "price", unit: t`per parcel per half-year`, clause: "Schedule A, item 1", values: ["399.00", "411.00", "423.50", "436.00", "449.00"] },
    home: { label: t`Water for a home`, kind: "price", unit: t`per half-year`, clause: "Schedule A, item 2(a)", values: ["329.00", "339.00", "349.00", "359.50", "370.50"] },
    other: { label: t`Water for a business (minimum)`, kind: "price", unit: t`per half-year`, clause: "Schedule A, item 2(b)", values: ["605.00", "623.00", "641.50", "660.50", "680.50"] },
    pub: { label: t`Water for the Riverfront Pub`, kind: "price", unit: t`per half-year`, clause: "Schedule A, item 2(b)(i)", values: ["2502.00", "2577.00", "2654.50", "2734.00", "2816.00"] },
    feedMill: { label: t`Water for Sure Crop Feeds`, kind: "price", unit: t`per half-year`, clause: "Schedule A, item 2(b)(ii)", values: ["14546.50", "14983.00", "15432.50", "15895.50", "16372.50"] },
    school: { label: t`Water for the school`, kind: "price", unit: t`per half-year`, clause: "Schedule A, item 2(b)(iii)", values: ["5384.50", "5546.00", "5712.50", "5884.00", "6060.50"] },
    church: { label: t`Water for a church`, kind: "price", unit: t`per half-year`, clause: "Schedule A, item 2(b)(iv)", values: ["605.00", "623.00", "641.50", "660.50", "680.50"] },
    park: { label: t`Water for the park`, kind: "price", unit: t`per half-year`, clause: "Schedule A, item 2(b)(v)", values: ["2137.00", "2201.00", "2267.00", "2335.00", "2405.00"] },
  },
});
