import type { ReactNode } from "react";
import type { ChargeDraft } from "@/lib/drafts/draft-schema.ts";
import { isBlankFigure, isWater, newCharge, newId, VOLUME_FIGURES } from "@/lib/drafts/sheet-draft.ts";
import { takes, type ChargeKind } from "@/lib/sheets/parsing/schema.ts";
import { symbolOf } from "@/lib/values/format.ts";
import { Fold } from "../ui/fold.tsx";
import { BaseEntries, Conditions, ScaleEntries, WaterEntries } from "./charge-rules.tsx";
import { AddButton, MenuEntry, Panel, RemarkOn, RemoveButton, Rows, TextEntry } from "./controls.tsx";
import { FigureEntry } from "./figure-entry.tsx";
import { RoundingEntries } from "./rounding.tsx";
import { pricedPer, TierEntries, TierExtras } from "./tier-entries.tsx";
import { useEditor, valueAt } from "./use-draft.ts";

const KINDS: Record<ChargeKind, { title: string; name: string; figure: string }> = {
  amount: { title: "Fixed charge", name: "", figure: "Amount" },
  price: { title: "Price for water", name: "", figure: "Price" },
  tiers: { title: "Tiered price", name: "", figure: "" },
  percent: { title: "Tax or percentage", name: "Tax", figure: "Percentage" },
  discount: { title: "Discount", name: "Discount", figure: "Percentage off" },
  minimum: { title: "Minimum bill", name: "Minimum bill", figure: "The least that is billed" },
  maximum: { title: "Maximum bill", name: "Maximum bill", figure: "The most that is billed" },
};
const KIND_NAMES = Object.keys(KINDS) as ChargeKind[];

function changeKind(charge: ChargeDraft, kind: ChargeKind): void {
  const was = { ...charge };
  charge.kind = kind;
  // What a fixed charge is counted by says nothing of a tier's limits.
  if (isWater(was) !== isWater(charge)) charge.per = { answers: [] };
  const [first] = charge.tiers;
  if (was.kind === "price" && kind === "tiers" && first && isBlankFigure(first.price))
    first.price = charge.figure;
}

function Arrange({ index, name }: { index: number; name: string }): ReactNode {
  const { draft, edit } = useEditor();
  const move = (to: number, done: string) => () =>
    edit(({ charges }) => void charges.splice(to, 0, ...charges.splice(index, 1)), done);
  const copy = (): void =>
    edit(
      ({ charges }) =>
        void charges.splice(index + 1, 0, { ...structuredClone(charges[index] as ChargeDraft), id: newId() }),
      `Copied ${name}.`,
    );
  const actions: [string, (() => void) | false][] = [
    ["Move up", index > 0 && move(index - 1, `Moved ${name} up.`)],
    ["Move down", index < draft.charges.length - 1 && move(index + 1, `Moved ${name} down.`)],
    ["Make a copy", copy],
  ];
  return (
    <div className="flex flex-wrap gap-2">
      {actions.map(
        ([label, action]) =>
          action && (
            <button key={label} type="button" className="button" onClick={action}>
              {label}
            </button>
          ),
      )}
    </div>
  );
}

function ChargeCard({ charge, index }: { charge: ChargeDraft; index: number }): ReactNode {
  const { draft, edit } = useEditor();
  const at = `charges.${index}`;
  const own = { at, charge };
  const { kind, when, on } = charge;
  const name = charge.name.trim() || `Charge ${index + 1}`;
  const share = kind === "percent" || kind === "discount";
  const dates = draft.sets.slice(1).map(({ id, from }) => ({ value: id, label: from || "The change" }));
  const unusual =
    when.length > 0 ||
    (isWater(charge) &&
      Boolean(on || charge.wholeVolume || VOLUME_FIGURES.some((key) => !isBlankFigure(charge[key]))));
  return (
    <section
      aria-label={name}
      className="border-edge sm:border-rule @container space-y-4 border-t-2 pt-4 sm:rounded-xl sm:border sm:px-4"
    >
      <div className="grid grid-cols-[minmax(0,1fr)_auto] gap-x-1">
        <div className="grid gap-3 @sm:grid-cols-2">
          <TextEntry
            at={`${at}.name`}
            label="Name on the bill"
            placeholder={kind === "amount" ? "Such as Service charge" : "Such as Sewer"}
          />
          <MenuEntry
            at={`${at}.kind`}
            label="Kind"
            options={KIND_NAMES.map((value) => ({ value, label: KINDS[value].title }))}
            onPick={(value) => edit((next) => changeKind(valueAt(next, at), value as ChargeKind))}
          />
        </div>
        <div className="-mt-2 -mr-1">
          <RemoveButton from="charges" index={index} what={name} />
        </div>
      </div>
      {kind === "tiers" ? (
        <TierEntries {...own} />
      ) : (
        <FigureEntry
          at={`${at}.figure`}
          charge={charge}
          label={kind === "price" ? `Price per ${pricedPer(draft)}` : KINDS[kind].figure}
          {...(share ? { after: "%" } : { before: symbolOf(draft.terms.currency) })}
        />
      )}
      {kind === "tiers" && <ScaleEntries {...own} subject="The limits are" />}
      {takes(kind, "per") && <ScaleEntries {...own} subject="Charged" />}
      {takes(kind, "of") && <BaseEntries {...own} />}
      {kind === "discount" && <Conditions {...own} />}
      <RemarkOn at={at} />
      <Fold
        title="More about this charge"
        hint={
          isWater(charge)
            ? "Who pays it, included or least water, winter average, sewer share"
            : "Who pays it, its order on the bill, rounding"
        }
        reveal={unusual && kind !== "discount"}
      >
        {kind !== "discount" && <Conditions {...own} />}
        {isWater(charge) && <WaterEntries {...own} />}
        {kind === "tiers" && <TierExtras {...own} />}
        <TextEntry
          at={`${at}.service`}
          label="Service that it belongs to"
          hint="Such as Water or Sewer, where the bill has a subtotal for each."
        />
        <TextEntry at={`${at}.clause`} label="Clause that sets it" hint="Such as Schedule A, section 2." />
        {dates.length > 0 && (
          <div className="grid gap-3 @sm:grid-cols-2">
            <MenuEntry
              at={`${at}.from`}
              label="It starts"
              options={[{ value: "", label: "With the first rates" }, ...dates]}
            />
            <MenuEntry
              at={`${at}.before`}
              label="It stops"
              options={[{ value: "", label: "Never" }, ...dates]}
            />
          </div>
        )}
        <Arrange index={index} name={name} />
        <Fold lazy title="Rounding for this charge alone" reveal={Object.values(charge.round).some(Boolean)}>
          <RoundingEntries at={`${at}.round`} />
        </Fold>
      </Fold>
    </section>
  );
}

export function Charges(): ReactNode {
  const { charges } = useEditor().draft;
  return (
    <Panel
      title="The charges"
      hint="One for each line of a bill, in the bill's order. If a figure depends on meter size, season or anything else, choose “It varies”."
    >
      <Rows className="space-y-4">
        {charges.map((charge, index) => (
          <ChargeCard key={charge.id} charge={charge} index={index} />
        ))}
      </Rows>
      {charges.length === 0 && <RemarkOn at="charges" />}
      <fieldset>
        <legend className="mb-2 font-medium">Add a charge</legend>
        <div className="flex flex-wrap gap-2">
          {KIND_NAMES.map((kind) => (
            <AddButton key={kind} to="charges" item={() => newCharge(kind, KINDS[kind].name)}>
              {KINDS[kind].title}
            </AddButton>
          ))}
        </div>
      </fieldset>
    </Panel>
  );
}
