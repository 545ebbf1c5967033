import { type Charge, totalOf } from "../../billing/charge.ts";
import type { Rate } from "../../billing/rates.ts";
import {
  describeTiers,
  slices,
  staircase,
  type Tier,
  tierBlocks,
  tierCharges,
  type Tiers,
} from "../../billing/tiers.ts";
import type { Instalment } from "../../estimator/estimate.ts";
import type { Values } from "../../inputs/field.ts";
import { type Decimal, sum, ZERO } from "../../values/decimal.ts";
import { formatQuantity, plainMoney } from "../../values/format.ts";
import { refuse } from "../../values/refusal.ts";
import { ACRE_FOOT } from "../../values/units.ts";
import { t } from "../../values/words.ts";
import type { fields } from "./inputs.ts";
import { PERIODS } from "./rates.ts";

interface Water {
  use: Decimal;
  charges: Charge[];
  bills: Instalment[];
  tiers: Tiers;
}

/** Gives nothing for a rate that the year does not have. */
export type FindRate = (key: string) => Rate | undefined;

function tiersFor(area: Decimal, find: FindRate): Tier[] {
  const tiers: Tier[] = [];
  for (let rate = find("tier1"); rate; rate = find(`tier${tiers.length + 1}`)) {
    const number = tiers.length + 1;
    tiers.push({ label: t`Tier ${number}`, rate, limit: find(`tier${number}Limit`)?.value.times(area) });
  }
  return tiers;
}

/** The volumetric charge. Tiers run on through the season, and each period's bill has its own lines. */
export function waterCharges(values: Values<typeof fields>, find: FindRate): Water {
  const byPeriod = PERIODS.map(({ input, label }) => ({
    label,
    volume: values[input],
  })).filter(({ volume }) => !volume.isZero());
  const periodsTotal = sum(byPeriod.map(({ volume }) => volume));
  if (byPeriod.length > 0 && !values.use.isZero()) {
    refuse(
      "use",
      t`Give the season's water or each period's, not both. Clear this to use the periods, which add up to ${formatQuantity(periodsTotal, ACRE_FOOT.name)}.`,
    );
  }
  const periods = byPeriod.length > 0 ? byPeriod : [{ label: t`Water`, volume: values.use }];
  const flat = values.annexed && find("annexed");
  const steps = staircase(flat ? [{ label: t`Annexed rate`, rate: flat }] : tiersFor(values.area, find));

  let use = ZERO;
  const billed = periods.map(({ label, volume }) => {
    const parts = slices(steps, use, use.plus(volume));
    use = use.plus(volume);
    return {
      label,
      charges: tierCharges(parts, ACRE_FOOT.name, (tier) => `${label}, ${tier}`),
      blocks: tierBlocks(parts, label),
    };
  });
  return {
    use,
    charges: billed.flatMap(({ charges }) => charges),
    bills: billed
      .filter(({ charges }) => charges.length > 0)
      .map(({ label, charges }) => ({ label, amount: plainMoney(totalOf(charges)) })),
    tiers: describeTiers({
      steps,
      unit: ACRE_FOOT.name,
      use,
      parts: slices(steps, ZERO, use),
      blocks: billed.flatMap(({ blocks }) => blocks),
    }),
  };
}
