import type { LookupOf } from "../../billing/rates.ts";
import type { Values } from "../../inputs/field.ts";
import type { Decimal } from "../../values/decimal.ts";
import { formatNumber, formatQuantity } from "../../values/format.ts";
import { refuse } from "../../values/refusal.ts";
import { CCF, convert, US_GALLON } from "../../values/units.ts";
import { t } from "../../values/words.ts";
import type { fields } from "./inputs.ts";
import type { RATES } from "./rates.ts";

/** Special Condition 1. The daily formula is linear, so the period's ETo gives the sum of its days. */
export function allocationFor(
  values: Values<typeof fields>,
  rate: LookupOf<typeof RATES>,
): { allocation: Decimal; working: string } {
  const { eto, landscapeArea, specialArea } = values;
  if (specialArea.gt(landscapeArea)) {
    refuse(
      "specialArea",
      t`This is part of the landscape area, so enter ${formatQuantity(landscapeArea, "sq ft")} or less.`,
    );
  }
  const areas = [{ area: landscapeArea, factor: rate("landscapeFactor").value }];
  if (!specialArea.isZero()) areas.push({ area: specialArea, factor: rate("specialFactor").value });
  const [conversion, efficiency] = [rate("gallonsPerInch").value, rate("efficiency").value];

  const weighted = areas.map(({ area, factor }) => area.times(factor)).reduce((a, b) => a.plus(b));
  const gallons = eto.times(weighted).times(conversion).dividedBy(efficiency);
  const terms = areas
    .map(({ area, factor }) => `${formatNumber(factor)} × ${formatQuantity(area, "sq ft", 2)}`)
    .join(" + ");
  return {
    allocation: convert(gallons, US_GALLON, CCF),
    working: t`${formatNumber(eto)} in × (${terms}) × ${formatNumber(conversion)} ÷ ${formatNumber(efficiency)} = ${formatNumber(gallons, 0)} gallons, at 748.05 to the CCF`,
  };
}
