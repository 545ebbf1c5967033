import { type Charge, totalOf } from "./charge.ts";
import type { Omission, Tiers } from "./estimate.ts";
import type { Draft } from "./estimator.ts";
import { formatMoney } from "./format.ts";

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

function summarise(charges: readonly Charge[], anything: boolean): string {
  const largest = charges.toSorted((a, b) => b.amount.comparedTo(a.amount))[0];
  if (!largest)
    return anything
      ? "No published fee is added for this. The notes below say why."
      : "Choose your situation and fill in what applies.";
  if (charges.length === 1) return `One fee applies: “${largest.label}”.`;
  return `The largest of ${charges.length} fees is “${largest.label}”, at ${formatMoney(totalOf([largest]))}.`;
}

export function feeList(parts: readonly Fees[]): Draft {
  const all = <Item>(pick: (part: Fees) => Item[] | undefined): Item[] => [
    ...new Set(parts.flatMap((part) => pick(part) ?? [])),
  ];
  const charges = all((part) => part.charges);
  const notIncluded = all((part) => part.notIncluded);
  const notices = all((part) => part.notices);
  return {
    period: "one-time fees",
    summary: summarise(charges, notIncluded.length + notices.length > 0),
    charges,
    notIncluded,
    notices,
    apart: all((part) => part.apart),
    advice: all((part) => part.advice),
    assumptions: all((part) => part.assumptions),
    tiers: parts.find((part) => part.tiers)?.tiers,
  };
}
