import type { ReactNode } from "react";
import { formatStepPrice, type Tiers } from "@/lib/billing/tiers.ts";
import { type Currency, formatNumber, plural } from "@/lib/values/format.ts";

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
          <th scope="col">Range ({plural(unit)})</th>
          <th scope="col">Price</th>
          <th scope="col">Yours</th>
        </tr>
      </thead>
      <tbody>
        {steps.map(({ label, from, to, volume, ...price }) => (
          <tr key={label}>
            <th scope="row">
              {label}{" "}
              <span className="text-quiet block">
                {to ? `${number(from)} to ${number(to)}` : `over ${number(from)}`}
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
