import { defineEstimator } from "../../../estimator/estimator.ts";
import { MOVING_SECTION } from "../../../inputs/date-fields.ts";
import { formatMonth } from "../../../values/calendar.ts";
import { t } from "../../../values/words.ts";
import { MONTHLY, TARIFF } from "../rates.ts";
import { fields } from "./inputs.ts";
import { calculate } from "./rules.ts";

export default defineEstimator({
  id: "hemlock",
  name: t`Hemlock Valley water`,
  description: t`The monthly flat rate for a home, bunkhouse or business, with each announced rise.`,
  tariff: TARIFF,
  places: ["Hemlock Valley", "Sasquatch Mountain"],
  fields,
  sections: [
    { id: "duplex", title: t`I pay for both sides of a duplex` },
    MOVING_SECTION,
    { id: "outage", title: t`My water was off for days` },
  ],
  example: (today) => ({ month: formatMonth(today), kind: "home", bedrooms: "3" }),
  tables: [MONTHLY],
  billsPerYear: 12,
  calculate,
});
