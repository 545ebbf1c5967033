import type { ReactNode } from "react";
import { formatRate } from "@/lib/billing/rates.ts";
import { pastedFigure } from "@/lib/drafts/pasted-cells.ts";
import { figuresBefore, raiseUpdate } from "@/lib/drafts/raise.ts";
import type { UpdateDraft } from "@/lib/drafts/draft-schema.ts";
import { newUpdate } from "@/lib/drafts/starts.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { startOf } from "@/lib/sheets/parsing/read-dates.ts";
import { estimators, findEstimator } from "@/lib/tariffs/index.ts";
import type { Day } from "@/lib/values/calendar.ts";
import { symbolOf } from "@/lib/values/format.ts";
import { Fold } from "../ui/fold.tsx";
import {
  focusField,
  MenuEntry,
  optionsOf,
  Panel,
  RemoveButton,
  Rows,
  TextEntry,
  TickEntry,
} from "./controls.tsx";
import { RaiseAll } from "./raise-all.tsx";
import { useEditor, valueAt } from "./use-draft.ts";

function RateRows({
  at,
  update,
  estimator,
}: {
  at: string;
  update: UpdateDraft;
  estimator: Estimator;
}): ReactNode {
  const { draft, edit } = useEditor();
  const { label: before, figures } = figuresBefore(draft, update);
  const { currency } = estimator.tariff;
  const paste = (start: number) => (rows: string[][]) =>
    edit((next) => {
      const rates = valueAt<UpdateDraft>(next, at).rates.slice(start, start + rows.length);
      rates.forEach((rate, offset) => (rate.text = pastedFigure(rows[offset]?.at(-1)).text ?? ""));
    }, "Pasted in the order shown. Check each against its name.");
  return (
    <div>
      <p className="hint">A figure left blank carries over, and the estimate says so.</p>
      {update.rates.map(({ key }, index) => {
        const [info, old] = [estimator.rates.get(key), figures.get(key)];
        return (
          info && (
            <div
              key={key}
              className="border-rule grid grid-cols-[minmax(0,1fr)_minmax(0,9rem)] items-start gap-3 border-b py-2 last:border-0 last:pb-0"
            >
              <p aria-hidden className="text-sm">
                <span className="font-medium">{info.label}</span>
                <span className="text-quiet block">
                  {old
                    ? `${before}: ${formatRate(info, old.toFixed(), currency)} ${info.unit}`
                    : `Not in the ${before} rates (${info.unit})`}
                </span>
              </p>
              <TextEntry
                bare
                at={`${at}.rates.${index}.text`}
                label={info.label}
                hint={old && `It was ${formatRate(info, old.toFixed(), currency)} ${info.unit}.`}
                inputMode="decimal"
                before={info.kind === "price" ? symbolOf(currency) : undefined}
                after={info.kind === "percent" ? "%" : undefined}
                onCells={paste(index)}
              />
            </div>
          )
        );
      })}
    </div>
  );
}

function UpdateCard({ update, index }: { update: UpdateDraft; index: number }): ReactNode {
  const { updates } = useEditor().draft;
  const at = `updates.${index}`;
  const estimator = findEstimator(update.estimator) as Estimator;
  const { unclear } = estimator;
  return (
    <Panel title={`New rates: ${estimator.name}`}>
      <TextEntry at={`${at}.from`} label="They start on">
        {updates.length > 1 && (
          <RemoveButton from="updates" index={index} what={`these rates for ${estimator.name}`} />
        )}
      </TextEntry>
      <TextEntry
        at={`${at}.document`}
        label="Bylaw or notice that sets them"
        hint="It is cited with each new figure."
      />
      <TickEntry
        at={`${at}.proposed`}
        label="They are only proposed"
        hint="Customers see them beside today's bill, and not in its place."
      />
      <RaiseAll raise={(next, percent) => raiseUpdate(next, valueAt(next, at), percent)} />
      <RateRows at={at} update={update} estimator={estimator} />
      {unclear && (
        <Fold
          title="Settle an unclear passage"
          hint="The document can be read in two ways"
          reveal={Boolean(update.interpretation)}
        >
          <p className="text-sm">
            <strong>First interpretation.</strong> {unclear.default}
          </p>
          <p className="text-sm">
            <strong>Second interpretation.</strong> {unclear.other}
          </p>
          <MenuEntry
            at={`${at}.interpretation`}
            label="Your bills follow"
            options={optionsOf({
              "": "Not settled: show both",
              default: "The first interpretation",
              other: "The second interpretation",
            })}
          />
        </Fold>
      )}
    </Panel>
  );
}

/** New sets of rates for built-in estimators. */
export function UpdateRates({ today }: { today: Day }): ReactNode {
  const { draft, edit } = useEditor();
  const { updates } = draft;
  const utility = findEstimator(updates[0]?.estimator ?? "")?.tariff.utility;

  function add(id: string): void {
    const after = startOf(updates.findLast(({ estimator }) => estimator === id)?.from);
    const update = newUpdate(findEstimator(id) as Estimator, today, after);
    focusField(`updates.${updates.length}`);
    edit(
      (next) =>
        void next.updates.push(
          after ? update : { ...update, from: updates[0]?.from ?? "", document: updates[0]?.document },
        ),
    );
  }

  return (
    <Rows className="space-y-4">
      <Panel title="Who publishes them">
        <TextEntry at="publisher" label="Name of the utility" />
      </Panel>
      {updates.map((update, index) => (
        <UpdateCard key={update.id} update={update} index={index} />
      ))}
      <div className="card">
        <MenuEntry
          at="updates.next"
          label="Add another year, or another of this utility's bills"
          value=""
          options={[
            { value: "", label: "Choose…" },
            ...estimators
              .filter(({ tariff }) => tariff.utility === utility)
              .map(({ id, name }) => ({ value: id, label: name })),
          ]}
          onPick={(id) => id && add(id)}
        />
      </div>
    </Rows>
  );
}
