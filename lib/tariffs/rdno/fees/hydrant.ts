import { ifAny, perUnit } from "../../../billing/charge.ts";
import { cite } from "../../../billing/rates.ts";
import type { Fees } from "../../../estimator/fee-list.ts";
import { formatQuantity } from "../../../values/format.ts";
import { refuse } from "../../../values/refusal.ts";
import { t } from "../../../values/words.ts";
import { BYLAW } from "../bylaw.ts";
import type { Request } from "./request.ts";

export function hydrantFees({ values, rate }: Request): Fees {
  const { hydrants, hydrantDays, hydrantUse, hydrantMaintenance } = values;
  if (hydrantMaintenance) {
    const source = cite(BYLAW, "sections O.3 and O.11");
    const reason = t`The waiver covers servicing alone, and not flushing or any other use. To price the ${formatQuantity(hydrantUse, "m³")} and its permit, untick the servicing.`;
    return {
      notices: [t`Servicing a private hydrant needs a permit, but its fee is waived (${source}).`],
      notIncluded: hydrantUse.isZero() ? [] : [{ label: t`Water from the hydrant`, reason, source }],
    };
  }
  if (hydrants.isZero() && hydrantDays.isZero() && hydrantUse.isZero()) return {};
  if (hydrants.isZero()) refuse("hydrants", t`Enter how many hydrants the permit is for.`);
  if (hydrantDays.isZero()) refuse("hydrantDays", t`Enter how many days you need the hydrant.`);

  const weeks = hydrantDays.dividedBy(7).ceil();
  const permit = perUnit(
    t`Hydrant permit`,
    hydrants.times(weeks),
    "hydrant-week|hydrant-weeks",
    rate("hydrantWeek"),
  );
  permit.working += t` (${formatQuantity(hydrants, "hydrant|hydrants")} for ${formatQuantity(weeks, "week|weeks")})`;
  return {
    charges: [permit, ...ifAny(t`Water from the hydrant`, hydrantUse, "m³", () => rate("hydrantWater"))],
    notices: [
      t`A damage deposit is also required, but the bylaw gives no amount (${cite(BYLAW, "section O.2")}).`,
    ],
    advice: [
      t`Apply for the hydrant permit two business days ahead. Part of a week costs a whole one, so finish within the week if you can.`,
    ],
  };
}
