// A sheet's prices as one list, each with its figure before a change of rates and after it.
import type { ChargeDraft, FigureDraft, SheetDraft } from "./draft-schema.ts";
import { answersTo, canReach, isBlankFigure, nameOfCharge } from "./sheet-draft.ts";

/** From a figure to one inside it. Tables by date are passed through, so they have no step. */
type Step = { cell: string } | { band: number } | { part: "times" | "plus" };

export interface PriceRow {
  label: string;
  /** More words that a printed schedule may call it by. */
  range: string;
  percent: boolean;
  charge: number;
  tier?: number;
  steps: Step[];
  old: string;
  /** Blank where it does not change. */
  text: string;
  /** The field's path in the draft. */
  at: string;
}

/** The cell of a table by date that holds in the last of some sets. */
function cellIn({ cells = {} }: FigureDraft, sets: readonly string[]): string | undefined {
  return ["otherwise", ...sets].findLast((id) => !isBlankFigure(cells[id]));
}

function inner(figure: FigureDraft, step: Step): { figure: FigureDraft; path: string } {
  if ("cell" in step) return { figure: figure.cells?.[step.cell] ?? {}, path: `cells.${step.cell}` };
  if ("band" in step)
    return { figure: figure.bands?.[step.band]?.figure ?? {}, path: `bands.${step.band}.figure` };
  return { figure: figure[step.part] ?? {}, path: step.part };
}

/** The figure that holds in the last of some sets, and whether that set gives it. */
function find(
  figure: FigureDraft,
  steps: readonly Step[],
  sets: readonly string[],
  at = "",
  own = false,
): { figure: FigureDraft; at: string; own: boolean } {
  if (figure.by === "date") {
    const id = cellIn(figure, sets) ?? "";
    return find(figure.cells?.[id] ?? {}, steps, sets, `${at}.cells.${id}`, id === sets.at(-1));
  }
  const [step, ...rest] = steps;
  if (!step || !(figure.by ?? figure.answer)) return { figure, at, own };
  const next = inner(figure, step);
  return find(next.figure, rest, sets, `${at}.${next.path}`, own);
}

function branchesOf(
  draft: SheetDraft,
  charge: ChargeDraft,
  { by, answer, bands = [], cells = {}, times, plus }: FigureDraft,
): { step: Step; label: string }[] {
  if (answer)
    return [
      ...(times ? [{ step: { part: "times" as const }, label: "times" }] : []),
      ...(plus ? [{ step: { part: "plus" as const }, label: "plus" }] : []),
    ];
  const listed = answersTo(draft, by ?? "")?.filter(({ id }) => canReach(charge, by ?? "", id));
  return [
    ...(listed ?? []).map(({ id, label }) => ({ step: { cell: id }, label })),
    ...bands.map(({ edge, limit }, band) => ({ step: { band }, label: `${edge} ${limit}` })),
    ...(cells.otherwise
      ? [{ step: { cell: "otherwise" }, label: listed ? "all others" : "above that" }]
      : []),
  ];
}

function pricesOf(
  charge: ChargeDraft,
): { figure: FigureDraft; tier?: number; path: string; label?: string; range: string }[] {
  if (charge.kind !== "tiers") return [{ figure: charge.figure, path: "figure", range: "" }];
  return charge.tiers.map(({ name, price, upTo }, tier) => {
    const start = charge.tiers[tier - 1]?.upTo.text ?? "first";
    return {
      figure: price,
      tier,
      path: `tiers.${tier}.price`,
      label: name?.trim() || `Tier ${tier + 1}`,
      range: upTo.text?.trim() ? `${tier === 0 ? "first 0 " : ""}${upTo.text}` : `over above more ${start}`,
    };
  });
}

/** Every price and percentage of the charges that run in a set, which is given by its place after the first. */
export function priceRows(draft: SheetDraft, set: number): PriceRow[] {
  const all = draft.sets.map(({ id }) => id);
  const [before, through] = [all.slice(0, set), all.slice(0, set + 1)];
  return draft.charges.flatMap((charge, index) => {
    if (through.includes(charge.before ?? "") || (charge.from && !through.includes(charge.from))) return [];
    const percent = charge.kind === "percent" || charge.kind === "discount";
    return pricesOf(charge).flatMap(({ figure, tier, path, label, range }) => {
      function rowsAt(steps: Step[], labels: string[]): PriceRow[] {
        const now = find(figure, steps, through, `charges.${index}.${path}`);
        if (now.figure.by ?? now.figure.answer)
          return branchesOf(draft, charge, now.figure).flatMap((branch) =>
            rowsAt([...steps, branch.step], [...labels, branch.label]),
          );
        const isNew = charge.from === all[set];
        const old = isNew ? "" : (find(figure, steps, before).figure.text ?? "");
        const text = now.own || isNew ? (now.figure.text ?? "") : "";
        return old || text || isNew
          ? [{ label: labels.join(", "), range, percent, charge: index, tier, steps, old, text, at: now.at }]
          : [];
      }
      return rowsAt([], [nameOfCharge(charge, index), ...(label ? [label] : [])]);
    });
  });
}

/** `dated` is set inside a table that is already the new set's own. */
function withPrice(
  figure: FigureDraft,
  steps: readonly Step[],
  sets: readonly string[],
  first: string,
  text: string,
  dated: boolean,
): FigureDraft {
  const newest = sets.at(-1) ?? "";
  if (figure.by === "date") {
    const held = figure.cells?.[cellIn(figure, sets) ?? ""] ?? {};
    return {
      ...figure,
      cells: { ...figure.cells, [newest]: withPrice(held, steps, sets, first, text, true) },
    };
  }
  const [step, ...rest] = steps;
  if (!step) return dated ? { text } : { by: "date", cells: { [first]: figure, [newest]: { text } } };
  const changed = withPrice(inner(figure, step).figure, rest, sets, first, text, dated);
  if ("cell" in step) return { ...figure, cells: { ...figure.cells, [step.cell]: changed } };
  if ("part" in step) return { ...figure, [step.part]: changed };
  return {
    ...figure,
    bands: figure.bands?.map((band, at) => (at === step.band ? { ...band, figure: changed } : band)),
  };
}

/** Gives a row its figure from a set on. Earlier sets keep theirs. */
export function setPrice(draft: SheetDraft, set: number, row: PriceRow, text: string): void {
  const charge = draft.charges[row.charge];
  if (!charge) return;
  const sets = draft.sets.slice(0, set + 1).map(({ id }) => id);
  const first = charge.from || (sets[0] ?? "");
  const change = (figure: FigureDraft): FigureDraft =>
    structuredClone(withPrice(figure, row.steps, sets, first, text, first === sets.at(-1)));
  const tier = charge.tiers[row.tier ?? -1];
  if (tier) tier.price = change(tier.price);
  else charge.figure = change(charge.figure);
}
