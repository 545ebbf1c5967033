import { takes } from "../sheets/parsing/schema.ts";
import { startOf } from "../sheets/parsing/read-dates.ts";
import type { FigureData } from "../sheets/parsing/schema.ts";
import { optionLabel } from "./sample-inputs.ts";
import {
  answersTo,
  canReach,
  isBlankFigure,
  isWater,
  VOLUME_FIGURES,
  type ChargeDraft,
  type FigureDraft,
  type ScaleDraft,
  type SheetDraft,
  type TierDraft,
} from "./sheet-draft.ts";
import { given, TOP, Writer, type Spot } from "./writer.ts";

/** How the sheet names a row of a table, or an answer in a condition. */
export function keyOfRow(draft: SheetDraft, by: string, id: string): string | undefined {
  const question = draft.questions.find((each) => each.id === by);
  if (question?.type === "choice") return optionLabel(question, id);
  const rows = answersTo(draft, by) ?? [];
  const at = rows.findIndex((row) => row.id === id);
  const label = given(rows[at]?.label);
  if (at < 0) return undefined;
  if (by !== "date") return label ?? `Season ${at + 1}`;
  return startOf(label) ?? (at === 0 ? "earlier" : undefined);
}

function writeRows(
  writer: Writer,
  spot: Spot,
  { by = "", cells = {}, bands = [] }: FigureDraft,
  charge: ChargeDraft,
): [string, FigureData][] {
  const { draft } = writer;
  const rows = answersTo(draft, by);
  const cell = (key: string, id: string, label: string): [string, FigureData] => [
    key,
    writeFigure(writer, writer.inside(spot, key, label, `cells.${id}`), cells[id], charge),
  ];
  if (!rows) {
    const written = bands.map(({ edge, limit, figure }, at): [string, FigureData] => {
      const label = `band ${at + 1}`;
      const key = `${edge} ${writer.need({ at: `${spot.at}.bands.${at}.limit`, label: `${spot.label}, ${label}, limit` }, limit, String(1e9 + at))}`;
      if (
        bands
          .slice(0, at)
          .some((other) => other.edge === edge && given(limit) && given(other.limit) === given(limit))
      )
        writer.need(
          { at: `${spot.at}.bands.${at}.limit`, label: spot.label },
          "",
          "",
          "Another band has this limit. Change one.",
        );
      return [
        key,
        writeFigure(writer, writer.inside(spot, key, label, `bands.${at}.figure`), figure, charge),
      ];
    });
    return [...written, cell("otherwise", "otherwise", "above the last band")];
  }
  const rest = !isBlankFigure(cells.otherwise);
  const written = rows.flatMap(({ id }, at) => {
    const key = keyOfRow(draft, by, id);
    const optional = rest || (by === "date" && id !== (charge.from || rows[0]?.id));
    const skipped = !canReach(charge, by, id) || (optional && isBlankFigure(cells[id]));
    return key && !skipped ? [cell(key, id, key === "earlier" && at === 0 ? "first rates" : key)] : [];
  });
  return rest ? [...written, cell("otherwise", "otherwise", "all others")] : written;
}

function writeFigure(
  writer: Writer,
  spot: Spot,
  figure: FigureDraft | undefined = {},
  charge: ChargeDraft,
): FigureData {
  const { text, by, answer } = figure;
  if (by)
    return { by: writer.names.get(by) ?? by, ...Object.fromEntries(writeRows(writer, spot, figure, charge)) };
  if (!answer)
    return writer.need(
      spot,
      text,
      "unknown",
      "Fill this in. If it is not charged or not published, say so in the menu beside it.",
    );
  const name = writer.names.get(answer) ?? answer;
  const [times, plus] = (["times", "plus"] as const).map((key) =>
    optionalFigure(writer, spot, key, key, figure[key], charge),
  );
  return times || plus ? { answer: name, times, plus } : name;
}

function optionalFigure(
  writer: Writer,
  outer: Spot,
  key: string,
  label: string,
  figure: FigureDraft | undefined,
  charge: ChargeDraft,
): FigureData | undefined {
  return isBlankFigure(figure)
    ? undefined
    : writeFigure(writer, writer.inside(outer, key, label), figure, charge);
}

function oneOrMore(texts: readonly string[]): string | readonly string[] | undefined {
  return texts.length > 1 ? texts : texts[0];
}

function writeScale(
  writer: Writer,
  outer: Spot,
  key: string,
  { time, count, answers }: ScaleDraft,
): ReturnType<typeof oneOrMore> {
  const { at, label } = writer.inside(outer, key, "what it is for", "per");
  const length =
    time === "days" || time === "months"
      ? `${writer.need({ at: `${at}.count`, label }, count, "1")} ${time}`
      : time;
  const each = answers.map(({ question, size }) =>
    `${size?.trim() ?? ""} ${writer.names.get(question)}`.trim(),
  );
  return oneOrMore(length ? [length, ...each] : each);
}

function writeWhen(writer: Writer, outer: Spot, { when }: ChargeDraft): object | undefined {
  const pairs = when.flatMap(({ by, answers }, at) => {
    const name = writer.names.get(by) ?? by;
    const keys = answers.flatMap((id) => keyOfRow(writer.draft, by, id) ?? []);
    writer.need(
      writer.inside(outer, ["when", name], "who pays it", `when.${at}`),
      keys.join(),
      "",
      "Tick at least one answer.",
    );
    return keys.length > 0 ? [[name, oneOrMore(keys)] as const] : [];
  });
  return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
}

const VOLUME_LABELS = {
  included: "water included",
  share: "share of the water",
  atLeast: "least water billed",
  atMost: "most water billed",
};

function writeWater(writer: Writer, spot: Spot, charge: ChargeDraft): object {
  const { kind, on, per } = charge;
  // Spare rows at the foot of the table are no tiers, unless the one above has a limit.
  const filled = charge.tiers.findLastIndex(
    ({ upTo, price }) => !isBlankFigure(upTo) || !isBlankFigure(price),
  );
  const tiers = charge.tiers.slice(
    0,
    filled + (filled >= 0 && isBlankFigure(charge.tiers[filled]?.upTo) ? 1 : 2),
  );
  const tier = ({ upTo, price, ...texts }: TierDraft, at: number): object => {
    const here = writer.inside(spot, ["tiers", at], `tier ${at + 1}`);
    const open = at === tiers.length - 1 && isBlankFigure(upTo);
    return {
      ...writer.texts(here, texts, { name: "name", from: "start" }),
      upTo: open ? undefined : writeFigure(writer, writer.inside(here, "upTo", "limit"), upTo, charge),
      price: writeFigure(writer, writer.inside(here, "price", "price"), price, charge),
    };
  };
  return {
    on: writer.names.get(on ?? ""),
    ...Object.fromEntries(
      VOLUME_FIGURES.map((key) => [
        key,
        optionalFigure(writer, spot, key, VOLUME_LABELS[key], charge[key], charge),
      ]),
    ),
    limitsPer: writeScale(writer, spot, "limitsPer", per),
    ...(kind === "tiers" && { wholeVolume: given(charge.wholeVolume), tiers: tiers.map(tier) }),
  };
}

function nameOfCharge({ name }: ChargeDraft, at: number): string {
  return given(name) ?? `Charge ${at + 1}`;
}

function writeBase(writer: Writer, outer: Spot, of: readonly string[]): ReturnType<typeof oneOrMore> {
  const names = of.map(
    (id) =>
      writer.draft.charges.map(nameOfCharge)[writer.draft.charges.findIndex((charge) => charge.id === id)] ??
      id,
  );
  writer.need(
    writer.inside(outer, "of", "what it is worked out from"),
    names.join(),
    "",
    "Tick at least one charge.",
  );
  return oneOrMore([...new Set(names)]);
}

export function writeCharge(writer: Writer, charge: ChargeDraft, at: number): object {
  const { kind, figure, per, of } = charge;
  const spot = writer.inside(TOP, ["charges", at], nameOfCharge(charge, at));
  const [from, before] = (["from", "before"] as const).map((key) => {
    writer.inside(spot, key, "dates");
    return keyOfRow(writer.draft, "date", charge[key] ?? "");
  });
  return {
    name: writer.need(writer.inside(spot, "name", "name"), charge.name, nameOfCharge(charge, at)),
    ...writer.texts(spot, charge, { service: "heading", clause: "clause" }),
    when: writeWhen(writer, spot, charge),
    from,
    before,
    ...(kind !== "tiers" && {
      [kind]: writeFigure(writer, writer.inside(spot, kind, "", "figure"), figure, charge),
    }),
    ...(isWater(charge) && writeWater(writer, spot, charge)),
    per: takes(kind, "per") ? writeScale(writer, spot, "per", per) : undefined,
    of: takes(kind, "of") && of ? writeBase(writer, spot, of) : undefined,
    round: writer.rounding(spot, charge.round),
  };
}
