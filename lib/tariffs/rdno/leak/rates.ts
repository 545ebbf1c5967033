import { rateTable } from "../../../billing/rates.ts";
import { t } from "../../../values/words.ts";
import { BYLAW, struckOut } from "../bylaw.ts";

// prettier-ignore
export const RATES = rateTable({
  ...BYLAW,
  title: t`Leak adjustment`,
  rows: {
    leastLoss: { label: t`The loss must exceed`, kind: "limit", unit: "m³", clause: "section J.16", values: "40" },
    creditShare: { label: t`Share of the loss credited`, kind: "percent", unit: "", max: 100, clause: "section J.16", values: "50" },
    applicationFee: { label: t`Application fee`, kind: "price", unit: "", clause: "Schedule E, item 4", values: struckOut("50.00", "60.00") },
  },
});
