import { defineEstimator } from "../../../estimator/estimator.ts";
import { feeList } from "../../../estimator/fee-list.ts";
import { t } from "../../../values/words.ts";
import { FEES, TARIFF } from "../rates.ts";
import { extensionApplication, mainExtension } from "./extension.ts";
import { fields, SECTIONS } from "./inputs.ts";
import { availabilityArrears, LATE_ARREARS, movingIn, payingLate, wateringFines } from "./rules.ts";

const SITUATIONS = [
  movingIn,
  payingLate,
  availabilityArrears,
  wateringFines,
  extensionApplication,
  mainExtension,
];

export default defineEstimator({
  id: "hemlock-fees",
  name: t`Hemlock Valley one-time fees`,
  description: t`Moving in, connecting, paying late, watering fines and extending the main.`,
  tariff: TARIFF,
  fields,
  sections: SECTIONS,
  example: () => SECTIONS[0]?.example ?? {},
  unclear: LATE_ARREARS,
  tables: [FEES],
  calculate(values, book) {
    const rate = book.open(FEES, values.year);
    return feeList(SITUATIONS.map((situation) => situation(values, rate, book)));
  },
});
