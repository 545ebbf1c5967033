import { ticks, tickStep } from "d3-array";
import { type ReactNode, useMemo, useState } from "react";
import { Decimal } from "@/lib/billing/decimal.ts";
import type { Usage } from "@/lib/billing/estimator.ts";
import { formatChange, formatMoney, formatNumber, formatQuantity, plural } from "@/lib/billing/format.ts";
import {
  costAt,
  type CostPoint,
  coveringAllocation,
  whatIf,
  withMoreRecycled,
} from "@/lib/planning/what-if.ts";
import { Figures } from "../bill/figures.tsx";
import { LineChart, type Point } from "../charts/line-chart.tsx";
import { Slider } from "./slider.tsx";
import { NEEDS_FORM, type ToolProps } from "./tool.ts";

function MoreAllocation({ estimator, texts }: ToolProps): ReactNode {
  const cover = coveringAllocation(estimator, texts);
  if (!cover) return null;
  return (
    <section className="space-y-2">
      <h3 className="font-semibold">What if I had more allocation?</h3>
      <p>
        An allocation of {formatQuantity(cover.hectares, "ha")} would cover this use, for a yearly fee of{" "}
        {formatMoney(cover.yearlyFee)}.
      </p>
      <Figures
        tiles={[
          { label: "Extra allocation fee", value: formatMoney(cover.extraFee), note: "each year" },
          {
            label: "Over-allocation fee now",
            value: formatMoney(cover.overAllocationFee),
            note: "this year",
          },
        ]}
      />
      <p className="note">
        The price of buying allocation is not published, so it is not included. Ask {estimator.tariff.utility}
        .
      </p>
    </section>
  );
}

function MoreRecycled({ estimator, texts }: ToolProps): ReactNode {
  const [share, setShare] = useState(50);
  const swapped = withMoreRecycled(estimator, texts, share);
  return (
    <section className="space-y-2">
      <h3 className="font-semibold">What if I used more recycled water?</h3>
      {swapped ? (
        <Slider
          label="Potable water replaced by recycled"
          max={100}
          step={5}
          value={share}
          outcome={`Replacing ${share}% (${formatQuantity(swapped.moved, "CCF", 2)}) makes the bill ${formatMoney(swapped.total)}, ${formatChange(swapped.saving.negated())}.`}
          onChange={setShare}
        />
      ) : (
        <p className="note">
          Enter the price of recycled water in the form to see this. The schedule does not print it.
        </p>
      )}
    </section>
  );
}

export default function WhatIf({ usage, ...tool }: ToolProps & { usage: Usage }): ReactNode {
  const { estimator, texts } = tool;
  const plan = useMemo(() => whatIf(estimator, usage, texts), [estimator, usage, texts]);
  const [slid, setSlid] = useState<number>();
  if (!plan.ok) return <p className="note">{NEEDS_FORM}</p>;

  const { now, curve, tenPercent, dropTier, complete } = plan;
  const unit = usage.unit.name;
  const point = ({ use, total }: CostPoint): Point => [use.toNumber(), total.toNumber()];
  const extent: Point = [
    curve.at(-1)?.use.toNumber() ?? 1,
    Math.max(...curve.map(({ total }) => total.toNumber())),
  ];
  const tried =
    (slid !== undefined && slid <= extent[0] && costAt(estimator, usage, texts, new Decimal(slid))) || now;
  const has = (input: string): boolean => estimator.fields.some(({ name }) => name === input);
  return (
    <>
      <ul className="bullets">
        <li>
          Using 10% less {usage.noun} ({formatQuantity(tenPercent.less, unit, 2)}) saves{" "}
          <strong>{formatMoney(tenPercent.saving)}</strong>.
        </li>
        {dropTier && (
          <li>
            Using {formatQuantity(dropTier.less, unit, 2)} less drops you to {dropTier.to} and saves{" "}
            <strong>{formatMoney(dropTier.saving)}</strong>.
          </li>
        )}
        {!complete && <li>These totals are partial, like the bill above.</li>}
      </ul>
      <figure>
        <figcaption className="hint mb-1">
          The bill against {usage.noun} used, in {plural(unit)}
        </figcaption>
        <LineChart
          description="The bill against use. The slider below gives the figures."
          extent={extent}
          ticks={ticks(0, extent[0], 4).map((at) => ({ at, label: formatNumber(String(at)) }))}
          guides={ticks(0, extent[1], 4)
            .slice(1)
            .map((at) => ({ at, label: `$${formatNumber(String(at))}` }))}
          lines={[{ points: curve.map(point) }]}
          dots={[
            { at: point(now), label: `You: ${formatMoney(now.total)}` },
            ...(tried === now ? [] : [{ at: point(tried), label: formatMoney(tried.total), hollow: true }]),
          ]}
        />
      </figure>
      <Slider
        label={`Try another amount of ${usage.noun}`}
        max={extent[0]}
        step={tickStep(0, extent[0], 100)}
        value={tried.use.toNumber()}
        outcome={`At ${formatQuantity(tried.use, unit, 2)}, the bill is ${formatMoney(tried.total)}, ${formatChange(tried.total.minus(now.total))}.`}
        onChange={setSlid}
      />
      {has("allocation") && <MoreAllocation {...tool} />}
      {has("recycledRate") && <MoreRecycled {...tool} />}
    </>
  );
}
