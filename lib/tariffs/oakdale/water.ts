import { type Charge, totalOf } from "../../billing/charge.ts";
import type { RateLookup } from "../../billing/rates.ts";
import { describeTiers, slices, staircase, type Tier, tierBlocks, tierCharges, type Tiers } from "../../billing/tiers.ts";
import type { Instalment } from "../../estimator/estimate.ts";
import type { Values } from "../../inputs/field.ts";
import { type Decimal, sum, ZERO } from "../../values/decimal.ts";
import { formatQuantity, plainMoney } from "../../values/format.ts";
import { refuse } from "../../values/refusal.ts";
import { ACRE_FOOT } from "../../values/units.ts";
import type { fields } from "./inputs.ts";
import { PERIODS, type Schedule } from "./rates.ts";

interface Water {
  use: Decimal;
  charges: Charge[];
  bills: Instalment[];
  tiers: Tiers;
}

function tiersFor(area: Decimal, schedule: Schedule, rate: RateLookup<string>): Tier[] {
  return Object.keys(schedule.rows)
    .filter((key) => /^tier\d+$/.test(key))
    .map((key, index) => ({
      label: `Tier ${index + 1}`,
      rate: rate(key),
      limit: `${key}Limit` in schedule.rows ? rate(`${key}Limit`).value.times(area) : undefined,
    }));
}

/** The volumetric charge. Tiers run on through the season, and each period's bill has its own lines. */
export function waterCharges(
  values: Values<typeof fields>,
  schedule: Schedule,
  rate: RateLookup<string>,
): Water {
  const byPeriod = PERIODS.map(({ input, label }) => ({
    label: `Water ${label}`,
    volume: values[input],
  })).filter(({ volume }) => !volume.isZero());
  const periodsTotal = sum(byPeriod.map(({ volume }) => volume));
  if (byPeriod.length > 0 && !values.use.isZero()) {
    refuse(
      "use",
      `Give the season's water or each period's, not both. Clear this to use the periods, which add up to ${formatQuantity(periodsTotal, ACRE_FOOT.name)}.`,
    );
  }
  const periods = byPeriod.length > 0 ? byPeriod : [{ label: "Water", volume: values.use }];
  const flat = values.annexed && "annexed" in schedule.rows;
  const steps = staircase(
    flat ? [{ label: "Annexed rate", rate: rate("annexed") }] : tiersFor(values.area, schedule, rate),
  );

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
