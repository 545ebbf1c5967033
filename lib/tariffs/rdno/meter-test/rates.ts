import { rateTable } from "../../../billing/rates.ts";
import { t } from "../../../values/words.ts";
import { BYLAW } from "../bylaw.ts";
import { GENERAL, LOCAL } from "../fees/rates.ts";

// prettier-ignore
export const RATES = rateTable({
  ...BYLAW,
  title: t`Meter re-reads and tests`,
  rows: {
    meterTest: LOCAL.rows.meterTest,
    operatorMinimum: GENERAL.rows.operatorMinimum,
    overhead: GENERAL.rows.overhead,
    tolerance: { label: t`A misreading counts above`, kind: "percent", unit: "", max: 100, clause: "section K.2(i)", values: "5" },
    monthsBack: { label: t`Longest period corrected`, kind: "limit", unit: t`months`, positive: true, max: 120, clause: "section K.3", values: "6" },
  },
});
