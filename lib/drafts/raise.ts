import { NO_END } from "../billing/proration.ts";
import type { Estimator } from "../estimator/estimator.ts";
import { readField, required } from "../inputs/field.ts";
import { moneyField, plainField } from "../inputs/number-fields.ts";
import { parseNumber } from "../inputs/typed-number.ts";
import { startOf } from "../sheets/parsing/read-dates.ts";
import { figureUnder } from "../sheets/parsing/read-updates.ts";
import { findEstimator } from "../tariffs/index.ts";
import { formatMonth, type Day } from "../values/calendar.ts";
import { Decimal, percentOf } from "../values/decimal.ts";
import type { FigureDraft, SheetDraft, UpdateDraft } from "./draft-schema.ts";
import { isBlankFigure, leavesIn } from "./sheet-draft.ts";
import { given } from "./writer.ts";

export const riseField = required(
  plainField({ label: "Raise all prices by", noun: "%", min: -99, max: 1000 }),
);

/** A price raised by a percentage, to as many places as it had and at least to the cent. */
export function raisedPrice(price: Decimal, percent: Decimal): string {
  return price
    .plus(percentOf(percent, price))
    .toFixed(Math.max(2, price.decimalPlaces()), Decimal.ROUND_HALF_UP);
}

/** The figures that hold on the day before an update starts: the estimator's own, and those of earlier updates. */
export function figuresBefore(
  { updates }: SheetDraft,
  update: UpdateDraft,
): { label: string; figures: Map<string, Decimal> } {
  const estimator = findEstimator(update.estimator) as Estimator;
  const dayOf = ({ from }: UpdateDraft): Day => startOf(from) ?? NO_END;
  const set = estimator.rateSets.findLast(({ from }) => from <= dayOf(update)) ?? estimator.rateSets[0];
  const earlier = updates
    .filter((other) => other.estimator === estimator.id)
    .filter((other) => dayOf(other) >= (set?.from ?? "") && dayOf(other) < dayOf(update))
    .sort((a, b) => dayOf(a).localeCompare(dayOf(b)));
  const figures = new Map<string, Decimal>();
  for (const key of estimator.rates.keys()) {
    const typed = earlier
      .flatMap(({ rates }) => rates.filter((rate) => rate.key === key && given(rate.text)))
      .at(-1);
    const read = typed && parseNumber(typed.text.trim());
    const figure = read && "value" in read ? read.value.number : figureUnder(estimator, key, set?.id ?? "");
    if (figure) figures.set(key, figure);
  }
  const last = earlier.at(-1);
  return { label: last ? formatMonth(dayOf(last)) : (set?.label ?? ""), figures };
}

/** Fills in each price of an update from the one before. Limits and percentages stay as they are. */
export function raiseUpdate(draft: SheetDraft, update: UpdateDraft, percent: Decimal): void {
  const { figures } = figuresBefore(draft, update);
  for (const rate of update.rates) {
    const before = figures.get(rate.key);
    if (before && findEstimator(update.estimator)?.rates.get(rate.key)?.kind === "price")
      rate.text = raisedPrice(before, percent);
  }
}

/** Gives each price of a sheet of its own a figure for the newest set, from the one before. */
export function raiseSheet({ sets, charges, terms }: SheetDraft, percent: Decimal): void {
  const ids = sets.map(({ id }) => id);
  const newest = ids.pop() ?? "";
  const field = moneyField({ label: "", currency: terms.currency, min: -1e8, max: 1e8 });

  function raised(figure: FigureDraft): FigureDraft {
    const copy = structuredClone(figure);
    const leaves = leavesIn(copy).flatMap((leaf) =>
      leaf.answer ? [leaf.times ?? {}, leaf.plus ?? {}] : leaf,
    );
    for (const leaf of leaves.flatMap(leavesIn)) {
      const read = readField(field, leaf.text?.trim() ?? "");
      if ("value" in read) leaf.text = raisedPrice(read.value, percent);
    }
    return copy;
  }

  function dated(figure: FigureDraft, first: string): FigureDraft {
    const { by, cells = {}, bands } = figure;
    if (isBlankFigure(figure) || /^(none|unknown)$/.test(figure.text ?? "")) return figure;
    if (!by) return { by: "date", cells: { [first]: figure, [newest]: raised(figure) } };
    if (by === "date") {
      const before = ["otherwise", ...ids].map((id) => cells[id]).findLast((cell) => !isBlankFigure(cell));
      return before ? { by, cells: { ...cells, [newest]: raised(before) } } : figure;
    }
    return {
      by,
      cells: Object.fromEntries(Object.entries(cells).map(([id, cell]) => [id, dated(cell, first)])),
      bands: bands?.map((band) => ({ ...band, figure: dated(band.figure, first) })),
    };
  }

  for (const charge of charges) {
    const first = charge.from || (ids[0] ?? "");
    if (charge.kind === "percent" || charge.kind === "discount" || charge.before || first === newest)
      continue;
    if (charge.kind === "tiers") for (const tier of charge.tiers) tier.price = dated(tier.price, first);
    else charge.figure = dated(charge.figure, first);
  }
}
