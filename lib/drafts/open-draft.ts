import type { Estimator } from "../estimator/estimator.ts";
import { readField, type Field } from "../inputs/field.ts";
import type { CheckedSheet } from "../sheets/check-sheet.ts";
import { answerField } from "../sheets/pricing/fields.ts";
import { answerKey } from "../sheets/pricing/figures.ts";
import { openSheet } from "../sheets/read-rate-sheet.ts";
import { Cursor } from "../sheets/parsing/cursor.ts";
import { nameAmong } from "../sheets/parsing/names.ts";
import { CHARGE_KINDS } from "../sheets/parsing/schema.ts";
import { setNamed } from "../sheets/parsing/read-dates.ts";
import { readAnswer } from "../sheets/parsing/read-questions.ts";
import type { SampleCheck } from "../sheets/parsing/samples.ts";
import {
  allOf,
  BILLING,
  type ChargeData,
  type FigureData,
  type UpdatesData,
  type UtilityData,
} from "../sheets/parsing/schema.ts";
import { readSheetText } from "../sheets/parsing/sheet-text.ts";
import type { Rounding, Scale, Sheet, SheetCharge, SheetQuestion, SheetSet } from "../sheets/sheet.ts";
import type { Day } from "../values/calendar.ts";
import { findLocale } from "../values/languages.ts";
import type { Refused } from "../values/refusal.ts";
import { sampleInputs } from "./sample-inputs.ts";
import {
  answersTo,
  newCharge,
  newDraft,
  newId,
  newQuestion,
  TERMS,
  VOLUME_FIGURES,
  type ChargeDraft,
  type FigureDraft,
  type QuestionDraft,
  type RoundingDraft,
  type SampleDraft,
  type ScaleDraft,
  type SheetDraft,
} from "./sheet-draft.ts";

/** A checked sheet, beside the draft that is being made of it. */
interface Opening {
  sheet: Sheet;
  draft: SheetDraft;
}

function idOf({ draft }: Opening, name: string): string | undefined {
  const found = nameAmong(
    [...draft.questions.map((question) => question.name ?? ""), "season", "date", "use"],
    name,
  );
  return draft.questions.find((question) => question.name === found)?.id ?? found;
}

function rowId({ sheet, draft }: Opening, by: string, text: string): string {
  const rows = answersTo(draft, by) ?? [];
  if (by === "date")
    return rows[sheet.sets.indexOf(setNamed(new Cursor(), text, sheet.sets) as SheetSet)]?.id ?? "";
  const answer = readAnswer(
    new Cursor(),
    text,
    rows.map(({ label }) => label),
  );
  return rows.find(({ label }) => label === answer)?.id ?? "";
}

function openFigure(opening: Opening, data: FigureData | undefined): FigureDraft {
  if (data === undefined) return {};
  if (typeof data === "string") {
    const answer = /^\d/.test(data) ? undefined : idOf(opening, data);
    return answer ? { answer } : { text: /^(none|unknown)$/i.test(data) ? data.toLowerCase() : data };
  }
  if (!("by" in data))
    return {
      answer: idOf(opening, data.answer),
      times: openFigure(opening, data.times),
      plus: openFigure(opening, data.plus),
    };
  const { by: name, otherwise, ...keyed } = data;
  const by = idOf(opening, name) ?? "";
  const rows = answersTo(opening.draft, by);
  if (!rows) {
    const bands = Object.entries(keyed).map(([key, inner]) => ({
      edge: /^up/i.test(key) ? ("up to" as const) : ("under" as const),
      limit: key.replace(/^(up to|under) /i, ""),
      figure: openFigure(opening, inner),
    }));
    return { by, bands, cells: { otherwise: openFigure(opening, otherwise ?? "unknown") } };
  }
  const cells = Object.fromEntries(
    Object.entries(keyed).map(([key, inner]) => [rowId(opening, by, key), openFigure(opening, inner)]),
  );
  if (otherwise !== undefined) cells.otherwise = openFigure(opening, otherwise);
  // A sheet may leave a gap, which the editor would take for something still to be filled in.
  else if (by !== "date") for (const { id } of rows) cells[id] ??= { text: "unknown" };
  return { by, cells };
}

const MONTHS: Readonly<Record<number, string>> = { 1: "month", 3: "quarter", 6: "half year", 12: "year" };

function openScale(opening: Opening, { days, months, bill, answers }: Scale): ScaleDraft {
  const named = months ? MONTHS[months] : days === "1" ? "day" : bill && "bill";
  return {
    ...(named
      ? { time: named }
      : months
        ? { time: "months", count: String(months) }
        : days && { time: "days", count: days }),
    answers: answers.map(({ name, size }) => ({
      question: idOf(opening, name) ?? "",
      size: size === "1" ? "" : size,
    })),
  };
}

function openRounding(round: Rounding, written: object = {}): RoundingDraft {
  return Object.fromEntries(
    Object.entries(round)
      .filter(([key]) => key in written)
      .map(([key, rule]) => [key, typeof rule === "string" ? rule : `${rule.step} ${rule.way}`]),
  );
}

function openCharge(opening: Opening, data: ChargeData, read: SheetCharge): ChargeDraft {
  const { sheet, draft } = opening;
  const kind = CHARGE_KINDS.find((each) => data[each] !== undefined) ?? "amount";
  const setId = (day?: Day): string | undefined =>
    draft.sets[sheet.sets.findIndex(({ from }) => from === day)]?.id;
  return newCharge(kind, data.name ?? "", {
    service: data.service,
    clause: data.clause,
    figure: kind === "tiers" ? {} : openFigure(opening, data[kind]),
    per: openScale(opening, read.kind === "volume" ? read.limitsPer : read.per),
    when: read.when.map(([name, answers]) => {
      const by = idOf(opening, name) ?? "";
      return { by, answers: answers.map((answer) => rowId(opening, by, answer)) };
    }),
    from: setId(read.from),
    before: setId(read.before),
    round: openRounding(read.round, data.round),
    ...Object.fromEntries(VOLUME_FIGURES.map((key) => [key, openFigure(opening, data[key])])),
    ...(data.tiers && {
      tiers: data.tiers.map(({ upTo, price, ...texts } = {}) => ({
        ...texts,
        upTo: openFigure(opening, upTo),
        price: openFigure(opening, price),
      })),
    }),
    ...(read.kind === "volume" && {
      on: read.on === "use" ? "" : idOf(opening, read.on),
      wholeVolume: read.wholeVolume ? "yes" : "",
    }),
    ...("named" in read &&
      data.of && {
        of: read.named.map((name) =>
          draft.charges.some(({ service }) => service === name)
            ? name
            : (draft.charges.find((charge) => charge.name === name)?.id ?? name),
        ),
      }),
  });
}

/** An answer as its control would hold it: a choice in its own words, and a yes as `yes`. */
function asAnswered(field: Field<unknown> | undefined, text: string): string {
  const read = field && (field.options ?? field.control === "yes-no") ? readField(field, text) : undefined;
  return (read && "value" in read && answerKey(read.value)) || text;
}

function openQuestion(sheet: Sheet, read: SheetQuestion): QuestionDraft {
  const question = newQuestion(read);
  const usual = read.default && asAnswered(answerField(sheet, read), read.default);
  return { ...question, default: question.options.find(({ label }) => label === usual)?.id ?? usual };
}

function openSample(
  draft: SheetDraft,
  { name, estimator, sample: { inputs, total } }: SampleCheck,
): SampleDraft {
  const texts = Object.entries(inputs).map(
    ([input, text]) =>
      [
        input,
        asAnswered(
          estimator.fields.find((field) => field.name === input),
          text,
        ),
      ] as const,
  );
  return { name, total, inputs: sampleInputs(draft, Object.fromEntries(texts)) };
}

function openUtility(data: UtilityData, sheet: Sheet, samples: readonly SampleCheck[]): SheetDraft {
  const { currency, unit, pricesPer, months, atChange, countBothDates, prorate } = sheet;
  const draft = newDraft({
    publisher: sheet.publisher,
    terms: {
      ...Object.fromEntries(TERMS.map((key) => [key, data[key]])),
      currency,
      unit,
      pricesPer,
      billing: Object.entries(BILLING).find(([, length]) => length === months)?.[0],
      prorate: prorate?.days,
      atChange: data.atChange && atChange,
      countBothDates: countBothDates ? "yes" : "",
    },
    places: sheet.places.join("\n"),
    notes: sheet.notes.map((note) => note.replaceAll("\n", " ")).join("\n"),
    translations: Object.entries(data.translations ?? {}).flatMap(([code, words = {}]) =>
      Object.entries(words).map(([of, text = ""]) => ({ locale: findLocale(code) ?? code, of, text })),
    ),
    conversions: sheet.conversions.map(([name, equals]) => ({ unit: name, equals })),
    sets: sheet.sets.map(({ from, proposed }, at) => ({
      id: newId(),
      from,
      proposed: proposed && "yes",
      document: data.changes?.[at - 1]?.document,
    })),
    seasons: Object.entries(data.seasons ?? {}).map(([label, spans]) => ({
      id: newId(),
      label,
      spans: allOf(spans)
        .map((span) => span.replaceAll(",", ""))
        .join(", "),
    })),
    questions: sheet.questions.map((question) => openQuestion(sheet, question)),
    round: openRounding(sheet.round, data.round),
  });
  sheet.charges.forEach((read, at) =>
    draft.charges.push(openCharge({ sheet, draft }, data.charges?.[at] ?? {}, read)),
  );
  return { ...draft, samples: samples.map((sample) => openSample(draft, sample)) };
}

function openUpdates(
  { publisher = "", updates = [] }: UpdatesData,
  { estimators, samples }: CheckedSheet,
): SheetDraft {
  const draft = newDraft({ publisher });
  draft.updates = updates.map(
    ({ estimator: name = "", from = "", document, proposed, interpretation, rates = {} } = {}, at) => {
      const estimator = estimators.find(({ id }) => nameAmong([id], name)) as Estimator;
      const keys = [...estimator.rates.keys()];
      const figures = new Map(
        Object.entries(rates).map(([key, text]) => [nameAmong(keys, key.replace(/^rate\./, "")), text]),
      );
      return {
        id: newId(),
        estimator: estimator.id,
        from,
        document,
        proposed: new Cursor().yes(proposed) ? "yes" : "",
        interpretation: interpretation && nameAmong(["default", "other"], interpretation),
        rates: keys.map((key) => ({ key, text: figures.get(key) ?? "" })),
        samples: samples.filter(({ path }) => path[1] === at).map((sample) => openSample(draft, sample)),
      };
    },
  );
  return draft;
}

/** A sheet's text as a draft. One with a fault is refused, since the editor could not show what the fault hides. */
export function openDraft(text: string): { ok: true; draft: SheetDraft } | Refused {
  const read = openSheet(text);
  if (!read.ok) return read;
  const { sheet, samples } = read.checked;
  const { data } = readSheetText(text);
  return { ok: true, draft: sheet ? openUtility(data, sheet, samples) : openUpdates(data, read.checked) };
}
