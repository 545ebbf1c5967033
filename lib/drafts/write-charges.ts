import { startOf } from "../sheets/parsing/read-dates.ts";
import { type ChargeData, type FigureData, KIND_KEYS, PLAIN_KEYS, takes } from "../sheets/parsing/schema.ts";
import { optionLabel } from "./sample-inputs.ts";
import { answersTo, canReach, isBlankFigure, isWater, nameOfCharge, VOLUME_FIGURES } from "./sheet-draft.ts";
import type { ChargeDraft, FigureDraft, ScaleDraft, SheetDraft } from "./draft-schema.ts";
import { given, mapOf, oneOrMore, type Spot } from "./writer.ts";

/** How the sheet names a row of a table, or an answer in a condition. */
function keyOfRow(draft: SheetDraft, by: string, id = ""): string | undefined {
  const question = draft.questions.find((each) => each.id === by);
  if (question?.type === "choice") return optionLabel(question, id);
  const rows = answersTo(draft, by) ?? [];
  const at = rows.findIndex((row) => row.id === id);
  const label = given(rows[at]?.label);
  if (at < 0) return undefined;
  if (by !== "date") return label ?? `Season ${at + 1}`;
  return startOf(label) ?? (at === 0 ? "earlier" : undefined);
}

function writeTable(spot: Spot, figure: FigureDraft, charge: ChargeDraft): FigureData {
  const { draft, names } = spot.writer;
  const { by = "", cells = {}, bands = [] } = figure;
  const table: Extract<FigureData, { by: string }> = { by: names.get(by) ?? by };
  function add(key: string, label: string, field: string, cell: FigureDraft = {}): void {
    table[key] = writeFigure(spot.inside(key, label, field), cell, charge);
  }

  const rows = answersTo(draft, by);
  if (!rows) {
    for (const [at, { edge, limit, figure: cell }] of bands.entries()) {
      const label = `band ${at + 1}`;
      const bound = spot.field(`bands.${at}.limit`, `${label}, limit`).need(limit, String(1e9 + at));
      if (`${edge} ${bound}` in table)
        spot.field(`bands.${at}.limit`).unfinished("Another band has this limit. Change one.");
      add(`${edge} ${bound}`, label, `bands.${at}.figure`, cell);
    }
    add("otherwise", "above the last band", "cells.otherwise", cells.otherwise);
    return table;
  }
  const hasOtherwise = !isBlankFigure(cells.otherwise);
  for (const [at, { id }] of rows.entries()) {
    const key = keyOfRow(draft, by, id);
    const optional = hasOtherwise || (by === "date" && id !== (charge.from || rows[0]?.id));
    if (!key || !canReach(charge, by, id) || (optional && isBlankFigure(cells[id]))) continue;
    add(key, key === "earlier" && at === 0 ? "first rates" : key, `cells.${id}`, cells[id]);
  }
  if (hasOtherwise) add("otherwise", "all others", "cells.otherwise", cells.otherwise);
  return table;
}

const BLANK_FIGURE = "Fill this in. If it is not charged or not published, say so in the menu beside it.";

function writeFigure(spot: Spot, figure: FigureDraft, charge: ChargeDraft): FigureData {
  if (figure.by) return writeTable(spot, figure, charge);
  if (!figure.answer) return spot.need(figure.text, "unknown", BLANK_FIGURE);
  const answer = spot.writer.names.get(figure.answer) ?? figure.answer;
  const times = unlessBlank(spot.inside("times", "times"), figure.times, charge);
  const plus = unlessBlank(spot.inside("plus", "plus"), figure.plus, charge);
  return times || plus ? { answer, times, plus } : answer;
}

function unlessBlank(spot: Spot, figure: FigureDraft = {}, charge: ChargeDraft): FigureData | undefined {
  return isBlankFigure(figure) ? undefined : writeFigure(spot, figure, charge);
}

function writeScale(outer: Spot, key: string, { time, count, answers }: ScaleDraft): ChargeData["per"] {
  const spot = outer.inside(key, "what it is for", "per");
  const terms = answers.map(({ question, size = "" }) =>
    `${size.trim()} ${spot.writer.names.get(question)}`.trim(),
  );
  if (time === "days" || time === "months") terms.unshift(`${spot.field("count").need(count, "1")} ${time}`);
  else if (time) terms.unshift(time);
  return oneOrMore(terms);
}

function writeWhen(outer: Spot, { when }: ChargeDraft): ChargeData["when"] {
  const { draft, names } = outer.writer;
  const pairs = when.flatMap(({ by, answers }, at) => {
    const name = names.get(by) ?? by;
    const spot = outer.inside(["when", name], "who pays it", `when.${at}`);
    const keys = answers.flatMap((id) => keyOfRow(draft, by, id) ?? []);
    if (keys.length === 0) spot.unfinished("Tick at least one answer.");
    return keys.length > 0 ? [[name, oneOrMore(keys)] as const] : [];
  });
  return mapOf(pairs);
}

function writeTiers(outer: Spot, charge: ChargeDraft): ChargeData["tiers"] {
  // Spare rows at the foot of the table are no tiers, unless the one above has a limit.
  const lastLimit = charge.tiers.findLastIndex(({ upTo }) => !isBlankFigure(upTo));
  const lastPrice = charge.tiers.findLastIndex(({ price }) => !isBlankFigure(price));
  const tiers = charge.tiers.slice(0, Math.max(lastLimit + 1, lastPrice) + 1);
  return tiers.map((tier, at) => {
    const spot = outer.inside(["tiers", at], `tier ${at + 1}`);
    const open = at === tiers.length - 1 && isBlankFigure(tier.upTo);
    return {
      ...spot.texts(PLAIN_KEYS.tier, tier),
      upTo: open ? undefined : writeFigure(spot.inside("upTo", "limit"), tier.upTo, charge),
      price: writeFigure(spot.inside("price", "price"), tier.price, charge),
    };
  });
}

const VOLUME_LABELS = {
  included: "water included",
  share: "share of the water",
  atLeast: "least water billed",
  atMost: "most water billed",
};

function writeWater(spot: Spot, charge: ChargeDraft): ChargeData {
  const data: ChargeData = { on: spot.writer.names.get(charge.on ?? "") };
  for (const key of VOLUME_FIGURES)
    data[key] = unlessBlank(spot.inside(key, VOLUME_LABELS[key]), charge[key], charge);
  data.limitsPer = writeScale(spot, "limitsPer", charge.per);
  if (charge.kind !== "tiers") return data;
  return { ...data, wholeVolume: given(charge.wholeVolume), tiers: writeTiers(spot, charge) };
}

/** The names of some charges and services, which the draft knows by the charges' ids. */
export function namesIn({ charges }: SheetDraft, of: readonly string[]): string[] {
  const names = new Map(charges.map((charge, at) => [charge.id, nameOfCharge(charge, at)]));
  return [...new Set(of.map((id) => names.get(id) ?? id))];
}

function writeBase(spot: Spot, of: readonly string[]): ChargeData["of"] {
  if (of.length === 0) spot.unfinished("Tick at least one charge.");
  return oneOrMore(namesIn(spot.writer.draft, of));
}

export function writeCharge(top: Spot, charge: ChargeDraft, at: number): ChargeData {
  const { kind, figure, per, of } = charge;
  const spot = top.inside(["charges", at], nameOfCharge(charge, at));
  for (const key of ["from", "before"]) spot.inside(key, "dates");
  const data: ChargeData = {
    name: spot.inside("name", "name").need(charge.name, nameOfCharge(charge, at)),
    ...spot.texts(PLAIN_KEYS.charge, charge),
    when: writeWhen(spot, charge),
    from: keyOfRow(top.writer.draft, "date", charge.from),
    before: keyOfRow(top.writer.draft, "date", charge.before),
    ...(kind !== "tiers" && { [kind]: writeFigure(spot.inside(kind, "", "figure"), figure, charge) }),
    ...(isWater(charge) && writeWater(spot, charge)),
    per: takes(kind, "per") ? writeScale(spot, "per", per) : undefined,
    of: takes(kind, "of") && of ? writeBase(spot.inside("of", "what it is worked out from"), of) : undefined,
    round: spot.rounding(charge.round),
  };
  // The draft keeps what was typed for another kind, in case the charge is changed back.
  for (const key of KIND_KEYS) if (!takes(kind, key)) delete data[key];
  return data;
}
