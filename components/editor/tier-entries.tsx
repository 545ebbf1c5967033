import type { ReactNode } from "react";
import { pastedFigure, pastedTiers } from "@/lib/drafts/pasted-cells.ts";
import type { ChargeDraft, FigureDraft, SheetDraft, TierDraft } from "@/lib/drafts/draft-schema.ts";
import { isBlankFigure, newTier } from "@/lib/drafts/sheet-draft.ts";
import { unitNamed } from "@/lib/sheets/sheet.ts";
import { formatQuantity, singular, symbolOf } from "@/lib/values/format.ts";
import { Fold } from "../ui/fold.tsx";
import { AddButton, RemoveButton, Rows, TextEntry, TickEntry } from "./controls.tsx";
import { FigureEntry, isSimple } from "./figure-entry.tsx";
import { useEditor, valueAt } from "./use-draft.ts";

const GRID = "grid grid-cols-[minmax(0,1fr)_minmax(0,1fr)_auto] items-start gap-x-1.5 gap-y-1";

/** What a price is for: `1,000 US gal`, or `m³`. */
export function pricedPer({ terms: { unit = "", pricesPer = "" } }: SheetDraft): string {
  return /^1?$/.test(pricesPer.trim()) ? singular(unitNamed(unit)?.name ?? unit) : `${pricesPer} ${unit}`;
}

/** What a limit is counted in: `US gal`, or `acre-feet per acre`. */
export function limitsIn(draft: SheetDraft, { per }: ChargeDraft): string {
  const each = per.answers.map(
    ({ question }) => draft.questions.find(({ id }) => id === question)?.unit?.replace(/s$/, "") || "unit",
  );
  return [
    draft.terms.unit,
    ...each,
    ...(per.time ? [`${/s$/.test(per.time) ? `${per.count ?? ""} ` : ""}${per.time}`] : []),
  ].join(" per ");
}

export function TierEntries({ at, charge }: { at: string; charge: ChargeDraft }): ReactNode {
  const { draft, edit } = useEditor();
  const { tiers } = charge;
  const paste = (start: number, column: "upTo" | "price") => (rows: string[][]) =>
    edit(
      (next) => {
        const own = valueAt<TierDraft[]>(next, `${at}.tiers`);
        if ((rows[0]?.length ?? 0) > 1) own.splice(start, Infinity, ...pastedTiers(rows));
        else
          rows.forEach(
            ([cell], offset) => ((own[start + offset] ??= newTier())[column] = pastedFigure(cell)),
          );
        // Water past a last limit needs a price too.
        if (!isBlankFigure(own.at(-1)?.upTo)) own.push(newTier());
      },
      `Pasted ${formatQuantity(String(rows.length), "row|rows")}.`,
    );
  return (
    <Rows className="space-y-3">
      <p className="hint">
        Give the point where each tier ends, counted from zero, and leave the last one open. Water that a
        fixed charge covers has a price of 0. You can paste cells from a spreadsheet.
      </p>
      <div aria-hidden className={`${GRID} text-sm font-medium`}>
        <p>Up to, in {limitsIn(draft, charge)}</p>
        <p>Price per {pricedPer(draft)}</p>
        <span className="w-8" />
      </div>
      {tiers.map(({ name, upTo, price }, index) => {
        const title = name?.trim() || `Tier ${index + 1}`;
        const start = tiers[index - 1]?.upTo.text?.trim();
        const cell = (figure: FigureDraft): string => (isSimple(figure) ? "" : "col-span-2");
        const here = `${at}.tiers.${index}`;
        return (
          <div key={index} className={GRID}>
            <p className="hint col-span-full">
              {title}
              {start && /\d/.test(start) && `: over ${start}`}
            </p>
            <div className={cell(upTo)}>
              <FigureEntry
                bare
                at={`${here}.upTo`}
                label={`${title} ends at`}
                charge={charge}
                placeholder={index === tiers.length - 1 ? "No limit" : undefined}
                onCells={paste(index, "upTo")}
              />
            </div>
            <div className={`${cell(price)} ${isSimple(upTo) && isSimple(price) ? "" : "col-start-1"}`}>
              <FigureEntry
                bare
                at={`${here}.price`}
                label={`${title} price`}
                charge={charge}
                before={symbolOf(draft.terms.currency)}
                onCells={paste(index, "price")}
              />
            </div>
            <div className="col-start-3 row-start-2 w-8">
              {tiers.length > 1 && (
                <RemoveButton from={`${at}.tiers`} index={index} what={`tier ${index + 1}`} />
              )}
            </div>
          </div>
        );
      })}
      <AddButton to={`${at}.tiers`} item={newTier} focus={`${at}.tiers.${tiers.length - 1}.upTo`}>
        Add a tier
      </AddButton>
    </Rows>
  );
}

/** What few sheets say of their tiers. */
export function TierExtras({ at, charge }: { at: string; charge: ChargeDraft }): ReactNode {
  return (
    <>
      <TickEntry
        at={`${at}.wholeVolume`}
        label="The tier reached sets the price of all the water"
        hint="Otherwise each tier's price is only for the water within it."
      />
      <Fold
        title="Names of the tiers, and their starts as printed"
        hint="A start is only checked for gaps."
        reveal={charge.tiers.some(({ name, from }) => name ?? from)}
      >
        {charge.tiers.map((_, index) => (
          <div key={index} className="grid grid-cols-2 gap-2">
            <TextEntry at={`${at}.tiers.${index}.name`} label={`Name of tier ${index + 1}`} />
            <TextEntry
              at={`${at}.tiers.${index}.from`}
              label={`Start of tier ${index + 1}`}
              inputMode="decimal"
            />
          </div>
        ))}
      </Fold>
    </>
  );
}
