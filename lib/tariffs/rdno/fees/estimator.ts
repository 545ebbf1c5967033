import { defineEstimator } from "../../../estimator/estimator.ts";
import { feeList } from "../../../estimator/fee-list.ts";
import { t } from "../../../values/words.ts";
import { TARIFF } from "../bylaw.ts";
import { buildingFees } from "./building.ts";
import { connectingFees, MABEL_LAKE_SCHEDULE } from "./connecting.ts";
import { hydrantFees } from "./hydrant.ts";
import { fields, SECTIONS } from "./inputs.ts";
import { FINES, GENERAL, LOCAL } from "./rates.ts";
import { unauthorisedUseFees } from "./unauthorised.ts";
import { visitFees } from "./visits.ts";

export default defineEstimator({
  id: "rdno-fees",
  name: t`North Okanagan one-time fees`,
  description: t`Building, connecting, hydrants, meters and visits in the district's small utilities.`,
  tariff: TARIFF,
  fields,
  sections: SECTIONS,
  example: () => SECTIONS[0]?.example ?? {},
  unclear: MABEL_LAKE_SCHEDULE,
  tables: [GENERAL, LOCAL, FINES],
  calculate(values, book) {
    const request = { values, book, rate: book.open(GENERAL, values.year) };
    return feeList([
      ...buildingFees(request),
      ...connectingFees(request),
      hydrantFees(request),
      ...visitFees(request),
      ...unauthorisedUseFees(request),
    ]);
  },
});
