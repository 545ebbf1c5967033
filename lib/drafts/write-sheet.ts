import type { Texts } from "../inputs/field.ts";
import { SHEET_FORMAT, SHEET_VERSION, type UtilityData } from "../sheets/parsing/schema.ts";
import { ownTexts } from "../sheets/parsing/translations.ts";
import { findEstimator } from "../tariffs/index.ts";
import { optionLabel } from "./sample-inputs.ts";
import { isUsed, TERMS, type UpdateDraft } from "./sheet-draft.ts";
import { writeCharge } from "./write-charges.ts";
import { given, TOP, Writer, type Spot } from "./writer.ts";

const TERM_LABELS: Record<(typeof TERMS)[number], string> = {
  name: "Title",
  description: "Description",
  document: "Source of the rates",
  region: "Region",
  currency: "Currency",
  unit: "Unit of water",
  pricesPer: "What prices are for",
  billing: "How often bills come",
  prorate: "Days in an ordinary bill",
  normalDays: "Lengths that are not adjusted",
  countBothDates: "Dates billed",
  atChange: "A bill that spans a change",
};

function listOf(text: string, separator: RegExp): string[] | undefined {
  const items = text.split(separator).flatMap((item) => given(item) ?? []);
  return items.length > 0 ? items : undefined;
}

function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

function mapOf(pairs: readonly (readonly [string, unknown])[]): object | undefined {
  return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
}

/** Two keys that are alike would become one in the sheet, and the check would never see the first. */
function requireDistinct(
  writer: Writer,
  keys: readonly (Pick<Spot, "at" | "label"> & { key: string })[],
): void {
  keys.forEach((spot, at) => {
    if (keys.findIndex(({ key }) => key === spot.key) < at)
      writer.need(spot, "", "", "Another one is called this too. Change one.");
  });
}

function writeQuestions(writer: Writer): object | undefined {
  const { draft, names } = writer;
  const used = [...draft.questions.entries()].filter(([, { id }]) => isUsed(draft, id));
  requireDistinct(
    writer,
    used.map(([at, { id, label }]) => ({ at: `questions.${at}.name`, label, key: names.get(id) ?? "" })),
  );
  return mapOf(
    used.map(([at, question]) => {
      const { id, type, label, options } = question;
      const name = names.get(id) ?? "";
      const spot = writer.inside(TOP, ["questions", name], given(label) ?? "New question", `questions.${at}`);
      const texts = writer.texts(spot, question, { hint: "hint", unit: "unit", default: "usual answer" });
      const listed = (option: { id: string; label: string }, index: number): string =>
        writer.need(
          writer.inside(spot, ["options", index], `answer ${index + 1}`, `options.${index}.label`),
          option.label,
          optionLabel(question, option.id) ?? "",
        );
      const data = {
        label: writer.need(writer.inside(spot, "label", "wording"), label, `Question ${at + 1}`),
        ...texts,
        ...(type === "choice"
          ? { options: options.map(listed), default: optionLabel(question, question.default ?? "") }
          : { type }),
      };
      return [name, data];
    }),
  );
}

function writeSeasons(writer: Writer): object | undefined {
  const { draft } = writer;
  if (!isUsed(draft, "season")) return undefined;
  const outer = writer.inside(TOP, "seasons", "Seasons");
  const seasons = draft.seasons.map(({ label, spans }, at) => {
    const named = { at: `seasons.${at}.label`, label: `Season ${at + 1}, name` };
    const key = writer.need(named, label, `Season ${at + 1}`);
    return {
      ...named,
      key,
      spans: listOf(writer.need(writer.inside(outer, key, key, `${at}.spans`), spans, "?"), /[,;]| and /),
    };
  });
  requireDistinct(writer, seasons);
  return mapOf(seasons.map(({ key, spans }) => [key, spans?.length === 1 ? spans[0] : spans]));
}

/** A translation of words that have since been changed stays in the draft, and is not published. */
function withTranslations({ draft }: Writer, sheet: UtilityData): object {
  const own = ownTexts(sheet);
  const translations: Record<string, Texts> = {};
  for (const { locale, of, text } of draft.translations)
    if (given(text) && own.includes(of))
      translations[locale] = { ...translations[locale], [of]: text.trim() };
  return Object.keys(translations).length > 0 ? { ...sheet, translations } : sheet;
}

function writeUtility(writer: Writer): object {
  const { terms, places, notes, conversions, sets, charges, round } = writer.draft;
  const [first = {}, ...changes] = sets;
  writer.inside(TOP, "charges", "Charges");
  for (const key of ["places", "notes"]) writer.inside(TOP, key, `The ${key}`);
  return {
    ...writer.texts(TOP, terms, TERM_LABELS, "terms"),
    places: listOf(places, /\n/),
    conversions: mapOf(
      conversions.flatMap(({ unit, equals }, at) => {
        const text = writer.need(
          writer.inside(TOP, ["conversions", unit], `One ${unit}`, `conversions.${at}.equals`),
          equals,
          "",
        );
        return text ? [[unit, text] as const] : [];
      }),
    ),
    ...writer.texts(TOP, first, { from: "First day of the rates", proposed: "Proposed" }, "sets.0"),
    changes: unlessEmpty(
      changes.map((change, at) => {
        const spot = writer.inside(TOP, ["changes", at], "New rates", `sets.${at + 1}`);
        return {
          from: writer.need(writer.inside(spot, "from", "first day"), change.from, "?"),
          ...writer.texts(spot, change, { document: "source", proposed: "proposed" }),
        };
      }),
    ),
    seasons: writeSeasons(writer),
    questions: writeQuestions(writer),
    charges: charges.map((charge, at) => writeCharge(writer, charge, at)),
    round: writer.rounding(TOP, round),
    notes: listOf(notes, /\n/),
  };
}

function writeUpdate(writer: Writer, update: UpdateDraft, at: number): object {
  const estimator = findEstimator(update.estimator);
  const spot = writer.inside(TOP, ["updates", at], estimator?.name ?? "");
  const rates = update.rates.flatMap(({ key, text }, index) => {
    writer.inside(spot, ["rates", key], estimator?.rates.get(key)?.label ?? key, `rates.${index}.text`);
    return given(text) ? [[key, text.trim()] as const] : [];
  });
  return {
    estimator: update.estimator,
    from: writer.need(writer.inside(spot, "from", "first day"), update.from, "?"),
    document: writer.need(
      writer.inside(spot, "document", "bylaw or notice"),
      update.document,
      "source not given yet",
    ),
    ...writer.texts(spot, update, { proposed: "proposed", interpretation: "unclear passage" }),
    rates: mapOf(rates),
  };
}

/** A draft as a sheet's data, without its samples. */
export function writeSheet(writer: Writer): Record<string, unknown> {
  const { publisher, updates } = writer.draft;
  const data = {
    format: SHEET_FORMAT,
    version: SHEET_VERSION,
    publisher: writer.need(writer.inside(TOP, "publisher", "Name of the utility"), publisher, "Your utility"),
    ...(updates.length > 0
      ? { updates: updates.map((update, at) => writeUpdate(writer, update, at)) }
      : withTranslations(writer, writeUtility(writer))),
  };
  // This drops the keys that are undefined.
  return JSON.parse(JSON.stringify(data)) as Record<string, unknown>;
}
