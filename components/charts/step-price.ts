import type { Tiers, TierStep } from "@/lib/billing/tiers.ts";
import { Decimal } from "@/lib/values/decimal.ts";
import { type Currency, formatUnitPrice } from "@/lib/values/format.ts";
import { t } from "@/lib/values/words.ts";

/** A step's price as the utility quotes it. */
export function formatStepPrice(
  { rate, unpriced }: Pick<TierStep, "rate" | "unpriced">,
  { unit, per = "1" }: Tiers,
  currency: Currency,
): string {
  return unpriced ? t`not known` : formatUnitPrice(new Decimal(rate).times(per), unit, currency);
}
