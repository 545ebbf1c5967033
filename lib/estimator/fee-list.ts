import { type Charge, totalOf } from "../billing/charge.ts";
import type { Tiers } from "../billing/tiers.ts";
import { formatMoney } from "../values/format.ts";
import { t } from "../values/words.ts";
import type { Omission } from "./estimate.ts";
import type { Calculation } from "./estimator.ts";

/** One situation's part of a list of one-time fees. */
export interface Fees {
  charges?: Charge[];
  apart?: Charge[];
  notIncluded?: Omission[];
  notices?: string[];
  advice?: string[];
  assumptions?: string[];
  tiers?: Tiers;
}

function summarise(charges: readonly Charge[], unpriced: number, noted: boolean): string {
  // The bands of one fee share the part of their label before the comma.
  const nameOf = ({ label }: Charge): string => label.replace(/,.*/, "");
  const fees = [...new Set(charges.map(nameOf))].map((name) => ({
    name,
    amount: totalOf(charges.filter((charge) => nameOf(charge) === name)),
  }));
  const [largest, next] = fees.sort((a, b) => b.amount.comparedTo(a.amount));
  if (!largest && unpriced > 0)
    return t`What is due cannot be priced from these answers, so the total leaves it out.`;
  if (!largest)
    return noted
      ? t`Nothing is due for this. The notes below say why.`
      : t`Choose your situation and fill in what applies.`;
  const amount = formatMoney(largest.amount);
  let priced = t`The largest of ${fees.length} priced items is “${largest.name}”, at ${amount}.`;
  if (!next) priced = t`The one priced item is “${largest.name}”.`;
  else if (next.amount.eq(largest.amount)) priced = t`There are ${fees.length} priced items.`;
  return unpriced > 0 ? `${priced} ${t`More is due, but is not priced here.`}` : priced;
}

export function feeList(parts: readonly Fees[]): Calculation {
  const all = <Item>(pick: (part: Fees) => Item[] | undefined): Item[] => [
    ...new Set(parts.flatMap((part) => pick(part) ?? [])),
  ];
  const charges = all((part) => part.charges);
  const notIncluded = all((part) => part.notIncluded);
  const notices = all((part) => part.notices);
  return {
    period: t`one-time fees`,
    summary: summarise(charges, notIncluded.length, notices.length > 0),
    charges,
    notIncluded,
    notices,
    apart: all((part) => part.apart),
    advice: all((part) => part.advice),
    assumptions: all((part) => part.assumptions),
    tiers: parts.find((part) => part.tiers)?.tiers,
  };
}
