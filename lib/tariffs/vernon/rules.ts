import { type Charge, perUnit, totalOf } from "../../billing/charge.ts";
import { RateBook } from "../../billing/rate-book.ts";
import type { Rate, Unclear } from "../../billing/rates.ts";
import {
  describeTiers,
  type Slice,
  slices,
  staircase,
  type Step,
  tierBlocks,
  tierCharges,
} from "../../billing/tiers.ts";
import type { Calculation } from "../../estimator/estimator.ts";
import { describeSoFar } from "../../estimator/season.ts";
import type { Values } from "../../inputs/field.ts";
import { type Decimal, percentOf, roundUp, sum, toCents, ZERO } from "../../values/decimal.ts";
import { formatMoney, formatNumber, plainMoney, plainNumber } from "../../values/format.ts";
import { t } from "../../values/words.ts";
import type { fields } from "./inputs.ts";
import { RATES } from "./rates.ts";

export const HIGHER_TIERS: Unclear = {
  default: t`Each tier's price applies only to the water in that tier.`,
  other: t`The price of the highest tier reached applies to all the water over the allocation.`,
};

interface Year {
  perHectare: Rate;
  fee: Rate;
  allocation: Decimal;
  steps: Step[];
  parts: Slice[];
  /** The water over the allocation, at the prices that it pays. */
  overParts: Slice[];
}

function priceYear({ year, allocation: hectares, use }: Values<typeof fields>, book: RateBook): Year {
  const rate = book.open(RATES, year);
  const [perHectare, fee] = [rate("allocationPerHectare"), rate("allocationFee")];
  const allocation = hectares.times(perHectare.value);
  const overBy = (percent: Decimal): Decimal => allocation.plus(percentOf(percent, allocation));
  const steps = staircase([
    { label: t`Allocation`, rate: { value: ZERO, source: perHectare.source }, limit: allocation },
    { label: t`Tier A`, rate: rate("tierA"), limit: overBy(rate("tierALimit").value) },
    { label: t`Tier B`, rate: rate("tierB"), limit: overBy(rate("tierBLimit").value) },
    { label: t`Tier C`, rate: rate("tierC") },
  ]);
  const parts = slices(steps, ZERO, use);
  const byTier = parts.slice(1);
  const highest = byTier.at(-1)?.step;
  // The notice's example covers Tier A alone.
  const overParts =
    highest && byTier.length > 1 && book.readsOther(HIGHER_TIERS)
      ? [{ step: highest, from: allocation, to: use, volume: use.minus(allocation) }]
      : byTier;
  return { perHectare, fee, allocation, steps, parts, overParts };
}

export function total(values: Values<typeof fields>, book: RateBook): Decimal {
  const { fee, overParts } = priceYear(values, book);
  return toCents(values.allocation.times(fee.value))
    .times(values.quarters)
    .plus(sum(overParts.map(({ step, volume }) => toCents(volume.times(step.rate.value)))));
}

export function calculate(values: Values<typeof fields>, book: RateBook): Calculation {
  const { allocation: hectares, use, quarters } = values;
  const { perHectare, fee, allocation, steps, parts, overParts } = priceYear(values, book);
  const quarter = perUnit(t`Allocation fee`, hectares, "ha", fee);
  const quarterly = toCents(quarter.amount);
  const allocationFee: Charge = perUnit(quarter.label, quarters, "quarter|quarters", {
    value: quarterly,
    source: quarter.source,
  });
  allocationFee.working += ` (${t`${quarter.working} a quarter`})`;

  const gap = use.minus(allocation).abs();
  const [within] = parts;
  const highest = overParts.at(-1)?.step;
  const overCharges = tierCharges(overParts, "m³", (tier) => t`Over allocation, ${tier}`);
  const overFee = totalOf(overCharges);

  const [gapText, allocationText, overFeeText] = [
    formatNumber(gap, 2),
    formatNumber(allocation, 2),
    formatMoney(overFee),
  ];
  const quarterlyAmount = plainMoney(quarterly);

  return {
    period: quarters.eq(4) ? t`the year` : t`${quarters.toString()} of the year's 4 quarters`,
    summary: highest
      ? t`You are ${gapText} m³ over your allocation of ${allocationText} m³.`
      : t`You are within your allocation of ${allocationText} m³, with ${gapText} m³ left.`,
    charges: [allocationFee, ...overCharges],
    figures: [
      { name: "overAllocationFee", label: t`Over-allocation fee`, value: plainMoney(overFee), unit: "$" },
      {
        name: highest ? "waterOver" : "waterLeft",
        label: highest ? t`Water over` : t`Water left`,
        value: plainNumber(gap),
        unit: "m³",
      },
      {
        name: "allocation",
        label: t`Your allocation`,
        value: plainNumber(allocation),
        unit: "m³",
        working: `${formatNumber(hectares)} ha × ${formatNumber(perHectare.value)} m³`,
      },
    ],
    tiers: describeTiers({
      steps,
      unit: "m³",
      use,
      parts,
      blocks: tierBlocks(within ? [within, ...overParts] : [], t`Your water`),
      allocation,
    }),
    bills: [
      ...Array.from({ length: quarters.toNumber() }, (_, index) => ({
        label: t`Allocation fee, quarter ${index + 1}`,
        amount: quarterlyAmount,
      })),
      ...(highest ? [{ label: t`Over-allocation fee`, amount: plainMoney(overFee) }] : []),
    ],
    advice: [
      highest
        ? t`Using ${formatNumber(roundUp(gap, 2))} m³ less would save ${overFeeText}. Check for leaks first; you can also apply to buy more allocation.`
        : t`Stay within your allocation and the allocation fee is all you pay.`,
    ],
    notices: describeSoFar(values.asOf),
    assumptions: [
      t`The allocation fee is rounded each quarter, and part of a quarter counts whole.`,
      t`Over-allocation is counted on the year's use, against a full allocation. A drought can cut the allocation.`,
    ],
  };
}
