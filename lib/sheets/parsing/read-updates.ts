import { publishedIn, RATE_PREFIX, type Interpretation, type RateSet } from "../../billing/rates.ts";
import type { Estimator } from "../../estimator/estimator.ts";
import { ownRateField } from "../../estimator/own-rates.ts";
import { withSets } from "../../estimator/with-sets.ts";
import type { Field, Texts } from "../../inputs/field.ts";
import { formatDay, type Day } from "../../values/calendar.ts";
import { Decimal } from "../../values/decimal.ts";
import { formatList, formatNumber } from "../../values/format.ts";
import { isSlip } from "./doubts.ts";
import type { Cursor } from "./cursor.ts";
import { nameAmong, offer } from "./names.ts";
import { namedSet, readStart } from "./read-dates.ts";
import { readSamples, type PlacedSample } from "./samples.ts";
import type { UpdatesData } from "./schema.ts";

type Update = NonNullable<NonNullable<UpdatesData["updates"]>[number]>;

/** A rate's figure in a set, from whichever of the estimator's tables has it. */
export function figureUnder({ tables, rateSets }: Estimator, key: string, id: string): Decimal | undefined {
  const found = tables.map((table) => publishedIn(table, key, rateSets, id)).find(Boolean);
  return found && new Decimal(found.value);
}

/** The set that starts on a day: one that is there already, or a new one. */
function setFrom(
  here: Cursor,
  { rateSets, dating }: Estimator,
  from: Day,
  proposed: boolean,
): RateSet | undefined {
  const first = rateSets[0]?.from ?? "";
  const monthly = rateSets.some(({ id, source }) => !source && id.length > 4);
  if (from < first)
    return here.problem(
      `The rates here start on ${formatDay(first)}, and an update cannot come before them. Check the date.`,
    );
  if ((monthly || dating?.input === "month") && !from.endsWith("-01"))
    return here.problem("These rates are set by the month. Start them on the first of one.");
  return (
    rateSets.find((set) => set.from === from) ??
    namedSet(from, rateSets, proposed, monthly ? "month" : "year")
  );
}

/** The key of a rate, which may be written as in a link. */
export function rateNamed({ rates }: Estimator, written: string): string | undefined {
  return nameAmong([...rates.keys()], written.replace(/^rate\./, ""));
}

function readFigures(
  here: Cursor,
  estimator: Estimator,
  given: Update["rates"] = {},
  set: RateSet,
): Map<string, Decimal> {
  const before = estimator.rateSets.findLast(({ from }) => from <= set.from) ?? set;
  const figures = new Map<string, Decimal>();
  for (const [written, text] of Object.entries(given)) {
    const rate = here.at(written);
    const key = rateNamed(estimator, written);
    if (!key) rate.problem(`${estimator.id} has no such rate. ${offer([...estimator.rates.keys()])}`);
    const field: Field<Decimal | undefined> | undefined = ownRateField(estimator, RATE_PREFIX + key);
    const value = field && rate.read(text, field);
    if (!key || !value) continue;
    const old = figureUnder(estimator, key, before.id);
    if (figures.has(key)) rate.problem("This rate is given twice. Remove one.");
    else if (before === set && old && !old.eq(value))
      rate.problem(
        `The ${set.label} rates already give this as ${formatNumber(old, 8)}, and saved links depend on that. Start the new figure on a later day.`,
      );
    else if (old && isSlip(old, value))
      rate.doubt(
        `${formatNumber(value, 8)} is far from the ${formatNumber(old, 8)} of the ${before.label} rates. Check its decimal point and unit.`,
      );
    if (before !== set || !old) figures.set(key, value);
  }
  return figures;
}

/** The figures must still make sense beside those that carry over. */
function checkWhole(
  here: Cursor,
  estimator: Estimator,
  set: RateSet,
  given: ReadonlyMap<string, Decimal>,
): void {
  const figure = (key: string): Decimal | undefined => figureUnder(estimator, key, set.id);
  const rows = new Map(
    estimator.tables.flatMap((table) => Object.entries(table.rows).filter(([, row]) => row.needs)),
  );
  for (const key of given.keys()) {
    const absent = rows.get(key)?.needs?.filter((other) => !figure(other)) ?? [];
    if (absent.length > 0) here.at(key).problem(`This needs ${formatList(absent)} beside it. Add that.`);
  }
  for (const rising of new Set(estimator.tables.map((table) => table.rising))) {
    const limits = (rising ?? []).filter(figure);
    limits.forEach((upper, at) => {
      const lower = limits[at - 1];
      if (lower && figure(upper)?.lte(figure(lower) ?? 0))
        here
          .at(given.has(upper) ? upper : lower)
          .problem(
            `There is an overlap: ${upper} (${String(figure(upper))}) must be above ${lower} (${String(figure(lower))}). Give both.`,
          );
    });
  }
}

function readInterpretation(
  here: Cursor,
  estimator: Estimator,
  update: Update,
  existing: boolean,
): Interpretation | undefined {
  const interpretation = here.pick(update.interpretation, ["default", "other"]);
  if (interpretation && !estimator.fields.some(({ name }) => name === "interpretation"))
    return here.problem(`${estimator.id} has no unclear passage to settle. Remove this.`);
  if (interpretation === "other" && existing)
    return here.problem(
      "This would change bills at rates that are already published, and saved links depend on those. Start it on a later day.",
    );
  return interpretation;
}

/** The input that chooses the rates which start on a day. */
export function datingFrom({ dating, rateSets }: Estimator, from: Day): Texts {
  const { input = "year", choices = [] } = dating ?? {};
  const set = rateSets.find((each) => each.from === from)?.id ?? "";
  return {
    [input]: (choices.find(({ id }) => id === set) ?? choices.find(({ id }) => id >= set))?.id ?? set,
  };
}

export interface Updated {
  /** In the order that the sheet first names them. */
  estimators: Estimator[];
  /** Each one's new and changed sets, by its id. */
  added: Map<string, RateSet[]>;
  samples: PlacedSample[];
}

/** An update whose estimator and first day are known. */
interface DatedUpdate {
  here: Cursor;
  update: Update;
  id: string;
  from: Day;
}

/** The set of rates that an update adds, or the one that it fills in. */
function readSet(
  { here, update, from }: DatedUpdate,
  estimator: Estimator,
  publisher: string,
): RateSet | undefined {
  const proposed = here.at("proposed").yes(update.proposed);
  const set = setFrom(here.at("from"), estimator, from, proposed);
  if (!set) return undefined;
  const existing = estimator.rateSets.includes(set);
  if (existing && proposed !== Boolean(set.proposed))
    here
      .at("from")
      .problem(
        `The ${set.label} rates start on this day, and are ${set.proposed ? "" : "not "}proposed. Keep one of the two.`,
      );
  const source = `${publisher}, ${update.document}`;
  const given = readFigures(here.at("rates"), estimator, update.rates, set);
  const interpretation = readInterpretation(here.at("interpretation"), estimator, update, existing);
  const figures = { ...set.figures };
  for (const [key, value] of given) figures[key] = { value: value.toFixed(), source };
  const next = { ...set, ...(!existing && { source }), ...(interpretation && { interpretation }), figures };
  checkWhole(here.at("rates"), withSets(estimator, [next]), next, given);
  return next;
}

/** A sheet that adds dated sets to estimators. */
export function readUpdates(top: Cursor, data: UpdatesData, known: readonly Estimator[]): Updated {
  const { publisher = "", updates = [] } = data;
  const ids = known.map(({ id }) => id);
  const dated = updates.flatMap((update = {}, at): DatedUpdate[] => {
    const here = top.at("updates", at);
    const id = here.at("estimator").pick(update.estimator, ids);
    const from = readStart(here.at("from"), update.from);
    return id && from ? [{ here, update, id, from }] : [];
  });
  const added = new Map(dated.map(({ id }): [string, RateSet[]] => [id, []]));
  const current = (id: string): Estimator => withSets(known[ids.indexOf(id)] as Estimator, added.get(id));
  const accepted: DatedUpdate[] = [];
  // The oldest is read first, so that each is checked against what it follows.
  for (const each of dated.toSorted((a, b) => a.from.localeCompare(b.from))) {
    const set = readSet(each, current(each.id), publisher);
    if (!set) continue;
    const others = added.get(each.id)?.filter(({ id }) => id !== set.id) ?? [];
    added.set(each.id, [...others, set]);
    accepted.push(each);
  }
  const estimators = new Map([...added.keys()].map((id) => [id, current(id)]));
  const samples = accepted.flatMap(({ here, update, id, from }) => {
    const estimator = estimators.get(id) as Estimator;
    const placed = readSamples(here.at("samples"), update.samples, estimator, datingFrom(estimator, from));
    return placed.map((each) => ({ ...each, sample: { ...each.sample, estimator: id } }));
  });
  return { estimators: [...estimators.values()], added, samples };
}
