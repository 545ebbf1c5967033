import { ifAny, shareOf } from "../../../billing/charge.ts";
import { RateBook } from "../../../billing/rate-book.ts";
import type { LookupOf, Rate } from "../../../billing/rates.ts";
import type { Fees } from "../../../estimator/fee-list.ts";
import type { Values } from "../../../inputs/field.ts";
import { type Decimal, toCents } from "../../../values/decimal.ts";
import { t } from "../../../values/words.ts";
import { actualCost, type Work } from "../actual-cost.ts";
import { amendmentAssumptions } from "../bylaw.ts";
import type { fields } from "./inputs.ts";
import type { GENERAL } from "./rates.ts";

/** What each situation's rules work from. */
export interface Request {
  values: Values<typeof fields>;
  book: RateBook;
  rate: LookupOf<typeof GENERAL>;
}

export function counted(label: string, count: Decimal, unit: string, rate: () => Rate): Fees {
  return { charges: ifAny(label, count, unit, rate) };
}

/** For a fee whose figure was struck out and replaced. */
export function amended({ values }: Request, fees: Fees): Fees {
  return fees.charges?.length
    ? { ...fees, assumptions: [...(fees.assumptions ?? []), ...amendmentAssumptions(values.year)] }
    : fees;
}

export function atCost({ rate }: Request, work: Work, deposit?: "with deposit"): Fees {
  const { charge, omission } = actualCost(work, rate("overhead"));
  return {
    charges: charge && [charge],
    notIncluded: omission && [omission],
    apart: deposit &&
      charge && [
        {
          ...shareOf(t`Deposit: ${work.label}`, rate("deposit"), toCents(charge.amount)),
          source: work.source,
        },
      ],
    assumptions: [
      t`“Actual Cost” is the direct cost with the overhead added once.`,
      ...(deposit ? [t`A deposit is paid before the work starts, and is not added to the total.`] : []),
    ],
  };
}
