import { type Charge, ifAny, once, perUnit, totalOf } from "../../billing/charge.ts";
import { cite, type RateBook } from "../../billing/rates.ts";
import {
  type Block,
  describeTiers,
  slices,
  staircase,
  tierBlocks,
  tierCharges,
} from "../../billing/tiers.ts";
import type { Omission } from "../../estimator/estimate.ts";
import type { Draft } from "../../estimator/estimator.ts";
import type { Values } from "../../inputs/field.ts";
import { type Decimal, percentOf, ZERO } from "../../values/decimal.ts";
import { formatNumber, formatQuantity, plainMoney, plainNumber } from "../../values/format.ts";
import { refuse } from "../../values/refusal.ts";
import { allocationFor } from "./allocation.ts";
import type { fields } from "./inputs.ts";
import { RATES } from "./rates.ts";

const TIER_NAMES = ["Super Efficient", "Efficient", "Inefficient", "Excessive", "Wasteful"];
const SURCHARGE = "Revenue stabilization (RSA) surcharge";

export function calculate(values: Values<typeof fields>, book: RateBook): Draft {
  const { potable, recycled, untreated, outagePotable, outageDays, serviceCharge } = values;
  if (outagePotable.gt(potable)) {
    refuse(
      "outagePotable",
      `This is part of your potable water, so enter ${formatQuantity(potable, "CCF")} or less.`,
    );
  }
  const rate = book.open(RATES, values.year);
  const { allocation, working } = allocationFor(values, rate);
  const steps = staircase([
    { label: "Tier 1", rate: rate("tier1"), limit: percentOf(rate("tier1Limit").value, allocation) },
    { label: "Tier 2", rate: rate("tier2"), limit: percentOf(rate("tier2Limit").value, allocation) },
    { label: "Tier 3", rate: rate("tier3"), limit: percentOf(rate("tier3Limit").value, allocation) },
    { label: "Tier 4", rate: rate("tier4"), limit: percentOf(rate("tier4Limit").value, allocation) },
    { label: "Tier 5", rate: rate("tier5") },
  ]);

  const charges: Charge[] = [];
  const notIncluded: Omission[] = [];
  const blocks: Block[] = [];
  const supplied = (
    label: string,
    clause: string,
    price: Decimal | undefined,
    charge: (rate: { value: Decimal; source: string }) => Charge,
  ): void => {
    const source = cite(RATES, clause);
    if (price) charges.push(charge({ value: price, source: `${source}; price entered by you` }));
    else
      notIncluded.push({
        label,
        source,
        reason: "Its price is not in the published rates. Enter it from your bill.",
      });
  };
  supplied("Service charge", "Service Charges", serviceCharge, (price) =>
    once("Service charge", "month", price),
  );

  // Recycled priority: these fill the bottom tiers, and potable water starts where they leave off.
  const outageCounts = !outagePotable.isZero() && outageDays.gt(rate("outageDays").value);
  const discounted = outageCounts ? outagePotable : ZERO;
  let filled = ZERO;
  for (const [label, volume, price, clause] of [
    ["Recycled water", recycled, values.recycledRate, "Recycled Water Quantity Rates"],
    ["Untreated water", untreated, values.untreatedRate, "Applicability"],
    ["Potable water in the outage", discounted, values.outageRate, "Special Condition 4"],
  ] as const) {
    if (volume.isZero()) continue;
    supplied(label, clause, price, (entered) => perUnit(label, volume, "CCF", entered));
    blocks.push({ series: label, from: filled, to: filled.plus(volume), rate: price });
    filled = filled.plus(volume);
  }
  const use = potable.plus(recycled).plus(untreated);
  const potableParts = slices(steps, filled, use);
  charges.push(...tierCharges(potableParts, "CCF", (tier) => `Potable water, ${tier}`));
  blocks.push(...tierBlocks(potableParts, "Potable water"));

  const surchargeOn = (volume: Decimal): Charge[] => ifAny(SURCHARGE, volume, "CCF", () => rate("surcharge"));
  const tiers = describeTiers({
    steps,
    unit: "CCF",
    use,
    parts: slices(steps, ZERO, use),
    blocks,
    allocation,
  });
  const mixed = !use.eq(potable);

  return {
    period: "the month",
    summary: `You are in Tier ${tiers.current + 1} (${TIER_NAMES[tiers.current]}): ${formatQuantity(use, "CCF", 2)} is ${formatNumber(use.times(100).dividedBy(allocation), 1)}% of your allocation.`,
    charges: [...charges, ...surchargeOn(use)],
    figures: [
      {
        name: "tier",
        label: "Your tier",
        value: String(tiers.current + 1),
        unit: "",
        working: TIER_NAMES[tiers.current],
      },
      {
        name: "allocation",
        label: "Your allocation this month",
        value: plainNumber(allocation),
        unit: "CCF",
        working,
      },
    ],
    tiers,
    notIncluded,
    otherReading: {
      description: "If the revenue stabilization (RSA) surcharge applies to potable water only.",
      total: plainMoney(totalOf([...charges, ...surchargeOn(potable)])),
    },
    advice: [
      use.gt(allocation)
        ? `Using ${formatQuantity(use.minus(allocation), "CCF", 2)} less would keep you within your allocation, where potable water is cheapest.`
        : "You are within your allocation, where potable water is cheapest.",
    ],
    notices: [
      ...(outagePotable.isZero() || outageCounts
        ? []
        : [
            `The outage discount needs an outage of more than ${formatNumber(rate("outageDays").value)} days, so it is not applied.`,
          ]),
    ],
    assumptions: [
      ...(mixed
        ? [
            "Recycled and untreated water fill the lowest tiers first. The RSA surcharge applies to all water.",
          ]
        : [
            "This schedule is for sites that mix sources. A site with potable water alone may be on Schedule 1-DIM.",
          ]),
      ...(values.specialArea.isZero()
        ? []
        : ["The play or food-growing area is part of the landscape area, and is not subtracted from it."]),
      ...(outageCounts
        ? ["Potable water used in the outage fills the lowest tiers in place of recycled water."]
        : []),
      "The allocation is not rounded, and the tiers leave no gaps. Tier prices are used as printed.",
    ],
  };
}
