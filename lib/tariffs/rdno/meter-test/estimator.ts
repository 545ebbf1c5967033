import { defineEstimator } from "../../../estimator/estimator.ts";
import { t } from "../../../values/words.ts";
import { TARIFF } from "../bylaw.ts";
import { WATER_PRICE } from "../silver-star/rates.ts";
import { fields } from "./inputs.ts";
import { RATES } from "./rates.ts";
import { calculate, TOLERANCE_BASE } from "./rules.ts";

export default defineEstimator({
  id: "rdno-meter-test",
  name: t`I think my meter is wrong`,
  description: t`What a re-read or test costs in the North Okanagan's small utilities, and what comes back.`,
  tariff: TARIFF,
  fields,
  example: () => ({ finding: "over", recordedUse: "200", errorPercent: "12" }),
  unclear: TOLERANCE_BASE,
  tables: [RATES, WATER_PRICE],
  calculate,
});
