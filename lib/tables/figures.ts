import { type Conventions, type Parsed, readField } from "../inputs/field.ts";
import { plainField } from "../inputs/number-fields.ts";
import { type Decimal, ONE } from "../values/decimal.ts";
import { quote } from "../values/format.ts";
import { findUnit, US_GALLON } from "../values/units.ts";
import { t } from "../values/words.ts";
import type { Column } from "./layout.ts";
import { type Measure, readMeasure } from "./measures.ts";
import { cellText } from "./table.ts";

const measures = new Map<string, Measure>();

function measureOf(text: string): Measure {
  let measure = measures.get(text);
  if (!measure) {
    if (measures.size > 100) measures.clear();
    measures.set(text, (measure = readMeasure(text) ?? { unit: text, times: ONE }));
  }
  return measure;
}

function sameMeasure(one: Measure, other: Measure): boolean {
  return (
    one.times.eq(other.times) &&
    (findUnit(one.unit, US_GALLON) ?? one.unit) === (findUnit(other.unit, US_GALLON) ?? other.unit)
  );
}

/** What a row's figure in a column counts. A unit that is not known stays as it was written. */
export function measureIn({ unit, unitFrom, name }: Column, cells: readonly string[]): Parsed<Measure> {
  const [own, beside] = [measureOf(unit), measureOf(unitFrom ? cellText(cells[unitFrom.index]) : "")];
  if (!beside.unit) return { value: beside.times.eq(ONE) ? own : { ...own, times: beside.times } };
  if (!own.unit)
    return { value: own.times.eq(ONE) ? beside : { ...beside, times: own.times.times(beside.times) } };
  return sameMeasure(own, beside)
    ? { value: own }
    : {
        error: t`The heading of ${quote(name)} says ${quote(unit)}, but the row says ${quote(cellText(cells[unitFrom?.index ?? -1]))}. Say which unit it is.`,
      };
}

/** Reads `10` or `×10`. */
export function multiplierIn(cell: string, conventions: Conventions): Parsed<Decimal> {
  return readField(MULTIPLIER, cell.replace(/^[x×*]\s*|\s*[x×]$/i, ""), conventions);
}

const MULTIPLIER = plainField({ label: t`Multiplier`, positive: true, max: 1_000_000 });
