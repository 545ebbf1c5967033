import type { ReactNode } from "react";
import type { Tiers } from "@/lib/billing/tiers.ts";
import { type Currency, formatNumber, nameOfUnit } from "@/lib/values/format.ts";
import { t } from "@/lib/values/words.ts";
import { formatStepPrice } from "./step-price.ts";

export default function TierTable({
  tiers,
  currency,
  caption,
}: {
  tiers: Tiers;
  currency: Currency;
  caption?: string;
}): ReactNode {
  const { steps, unit } = tiers;
  const number = (value: string): string => formatNumber(value, 2);
  return (
    <table className="ledger text-sm">
      {caption && <caption className="text-left font-medium">{caption}</caption>}
      <thead>
        <tr>
          <th scope="col">{t`Range (${nameOfUnit(unit)})`}</th>
          <th scope="col">{t`Price`}</th>
          <th scope="col">{t`Yours`}</th>
        </tr>
      </thead>
      <tbody>
        {steps.map(({ label, from, to, volume, ...price }) => (
          <tr key={label}>
            <th scope="row">
              {label}{" "}
              <span className="text-quiet block">
                {to ? t`${number(from)} to ${number(to)}` : t`over ${number(from)}`}
              </span>
            </th>
            <td>{formatStepPrice(price, tiers, currency)}</td>
            <td>{number(volume)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
