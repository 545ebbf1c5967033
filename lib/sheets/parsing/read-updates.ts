import { publishedIn, RATE_PREFIX, type Interpretation, type RateSet } from "../../billing/rates.ts";
import type { Estimator } from "../../estimator/estimator.ts";
import { ownRateField } from "../../estimator/own-rates.ts";
import { withSets } from "../../estimator/with-sets.ts";
import type { Field, Texts } from "../../inputs/field.ts";
import { formatDay, type Day } from "../../values/calendar.ts";
import { Decimal } from "../../values/decimal.ts";
import { formatList, formatNumber } from "../../values/format.ts";
import { isSlip } from "./doubts.ts";
import { nameAmong, offer, type Findings, type Path } from "./findings.ts";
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
  findings: Findings,
  path: Path,
  { rateSets, dating }: Estimator,
  from: Day,
  proposed: boolean,
): RateSet | undefined {
  const first = rateSets[0]?.from ?? "";
  const monthly = rateSets.some(({ id, source }) => !source && id.length > 4);
  if (from < first)
    return findings.fault(
      path,
      `The rates here start on ${formatDay(first)}, and an update cannot come before them. Check the date.`,
    );
  if ((monthly || dating?.input === "month") && !from.endsWith("-01"))
    return findings.fault(path, "These rates are set by the month. Start them on the first of one.");
  return (
    rateSets.find((set) => set.from === from) ??
    namedSet(from, rateSets, proposed, monthly ? "month" : "year")
  );
}

function readFigures(
  findings: Findings,
  path: Path,
  estimator: Estimator,
  given: Update["rates"] = {},
  set: RateSet,
): Map<string, Decimal> {
  const keys = [...estimator.rates.keys()];
  const before = estimator.rateSets.findLast(({ from }) => from <= set.from) ?? set;
  const figures = new Map<string, Decimal>();
  for (const [written, text] of Object.entries(given)) {
    const here = [...path, written];
    const key =
      nameAmong(keys, written.replace(/^rate\./, "")) ??
      findings.fault(here, `${estimator.id} has no such rate. ${offer(keys)}`);
    const field: Field<Decimal | undefined> | undefined = ownRateField(estimator, RATE_PREFIX + key);
    const value = field && findings.read(here, text, field);
    if (!key || !value) continue;
    const old = figureUnder(estimator, key, before.id);
    if (figures.has(key)) findings.fault(here, "This rate is given twice. Remove one.");
    else if (before === set && old && !old.eq(value))
      findings.fault(
        here,
        `The ${set.label} rates already give this as ${formatNumber(old, 8)}, and saved links depend on that. Start the new figure on a later day.`,
      );
    else if (old && isSlip(old, value))
      findings.doubt(
        here,
        `${formatNumber(value, 8)} is far from the ${formatNumber(old, 8)} of the ${before.label} rates. Check its decimal point and unit.`,
      );
    if (before !== set || !old) figures.set(key, value);
  }
  return figures;
}

/** The figures must still make sense beside those that carry over. */
function checkWhole(
  findings: Findings,
  path: Path,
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
    if (absent.length > 0)
      findings.fault([...path, key], `This needs ${formatList(absent)} beside it. Add that.`);
  }
  for (const rising of new Set(estimator.tables.map((table) => table.rising))) {
    const limits = (rising ?? []).filter(figure);
    limits.forEach((upper, at) => {
      const lower = limits[at - 1];
      if (lower && figure(upper)?.lte(figure(lower) ?? 0))
        findings.fault(
          [...path, given.has(upper) ? upper : lower],
          `There is an overlap: ${upper} (${String(figure(upper))}) must be above ${lower} (${String(figure(lower))}). Give both.`,
        );
    });
  }
}

function readInterpretation(
  findings: Findings,
  path: Path,
  estimator: Estimator,
  text: string | undefined,
  existing: boolean,
): Interpretation | undefined {
  const interpretation = findings.pick(path, text, ["default", "other"]);
  if (interpretation && !estimator.fields.some(({ name }) => name === "interpretation"))
    return findings.fault(path, `${estimator.id} has no unclear passage to settle. Remove this.`);
  if (interpretation === "other" && existing)
    return findings.fault(
      path,
      "This would change bills at rates that are already published, and saved links depend on those. Start it on a later day.",
    );
  return interpretation;
}

/** The input that chooses the rates which start on a day. */
export function datingFrom({ dating, rateSets }: Estimator, from: Day): Texts {
  const { input = "year", choices = [] } = dating ?? {};
  const set = rateSets.find((each) => each.from === from)?.id ?? "";
  return { [input]: choices.find(({ id }) => id >= set)?.id ?? set };
}

export interface Updated {
  /** In the order that the sheet first names them. */
  estimators: Estimator[];
  /** Each one's new and changed sets, by its id. */
  added: Map<string, RateSet[]>;
  samples: PlacedSample[];
}

/** A sheet that adds dated sets to estimators. */
export function readUpdates(
  findings: Findings,
  { publisher = "", updates = [] }: UpdatesData,
  known: readonly Estimator[],
): Updated {
  const ids = known.map(({ id }) => id);
  const named = updates.flatMap((update = {}, at) => {
    const path = ["updates", at];
    const id = findings.pick([...path, "estimator"], update.estimator, ids);
    const from = readStart(findings, [...path, "from"], update.from);
    return id && from ? [{ update, path, id, from }] : [];
  });
  const added = new Map(named.map(({ id }): [string, RateSet[]] => [id, []]));
  const current = (id: string): Estimator =>
    withSets(known[ids.indexOf(id)] as Estimator, added.get(id) ?? []);
  // Oldest first, so that each is checked against what it follows.
  const placed = named
    .toSorted((a, b) => a.from.localeCompare(b.from))
    .flatMap(({ update, path, id, from }) => {
      const estimator = current(id);
      const proposed = findings.yes([...path, "proposed"], update.proposed);
      const set = setFrom(findings, [...path, "from"], estimator, from, proposed);
      if (!set) return [];
      const existing = estimator.rateSets.includes(set);
      if (existing && proposed !== Boolean(set.proposed))
        findings.fault(
          [...path, "from"],
          `The ${set.label} rates start on this day, and are ${set.proposed ? "" : "not "}proposed. Keep one of the two.`,
        );
      const source = `${publisher}, ${update.document}`;
      const figures = readFigures(findings, [...path, "rates"], estimator, update.rates, set);
      const interpretation = readInterpretation(
        findings,
        [...path, "interpretation"],
        estimator,
        update.interpretation,
        existing,
      );
      const next: RateSet = {
        ...set,
        ...(!existing && { source }),
        ...(interpretation && { interpretation }),
        figures: {
          ...set.figures,
          ...Object.fromEntries(
            [...figures].map(([key, value]) => [key, { value: value.toFixed(), source }]),
          ),
        },
      };
      added.set(id, [...(added.get(id) ?? []).filter((other) => other.id !== set.id), next]);
      checkWhole(findings, [...path, "rates"], current(id), next, figures);
      return [{ update, path, id, set }];
    });
  const estimators = new Map([...added.keys()].map((id) => [id, current(id)]));
  return {
    estimators: [...estimators.values()],
    added,
    samples: placed.flatMap(({ update, path, id, set }) => {
      const estimator = estimators.get(id) as Estimator;
      return readSamples(
        findings,
        [...path, "samples"],
        update.samples,
        estimator,
        datingFrom(estimator, set.from),
      ).map((each) => ({
        ...each,
        sample: { ...each.sample, estimator: id },
      }));
    }),
  };
}
