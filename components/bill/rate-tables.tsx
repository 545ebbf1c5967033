import type { ReactNode } from "react";
import { formatRate, publishedIn, type RateRow, type RateSet, type RateTable } from "@/lib/billing/rates.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import type { Day } from "@/lib/values/calendar.ts";
import { RateGrid } from "./rate-grid.tsx";

interface Props {
  estimator: Estimator;
  /** The day on which a prerendered page was built. */
  builtOn?: Day;
}

/** A table's own sets, and those that rate sheets have added after them. */
function setsOf({ tables, rateSets }: Estimator, table: RateTable): readonly RateSet[] {
  const follows = ({ from }: RateSet): boolean => {
    const base = rateSets.findLast((set) => !set.source && set.from <= from);
    return tables.length === 1 || table.sets.some(({ id }) => id === base?.id);
  };
  return rateSets.length > 0 ? rateSets.filter(follows) : table.sets;
}

function Table({ estimator, builtOn, table }: Props & { table: RateTable }): ReactNode {
  const { title, document } = table;
  const sets = setsOf(estimator, table);
  const keys = new Set([
    ...Object.keys(table.rows),
    ...sets
      .flatMap(({ figures = {} }) => Object.keys(figures))
      .filter((key) =>
        estimator.tables.every(
          (other) => setsOf(estimator, other).at(-1) !== sets.at(-1) || !other.rows[key],
        ),
      ),
  ]);
  const rows = [...keys]
    .map((key) => ({
      key,
      row: table.rows[key] ?? (estimator.rates.get(key) as RateRow),
      figures: sets.map(({ id }) => publishedIn(table, key, sets, id)),
    }))
    .filter(({ figures }) => figures.some(Boolean));
  const varies = rows.some(({ figures }) =>
    figures.some((figure) => figure?.value !== figures[0]?.value || figure?.updated),
  );
  const sources = new Set(
    sets.flatMap(({ label, source, figures = {} }) =>
      [source, ...Object.values(figures).map((figure) => figure.source)].flatMap((each) =>
        each ? [`${label}: ${each}`] : [],
      ),
    ),
  );
  const { rateSets, tariff } = estimator;
  return (
    <section className="card mt-6 break-inside-avoid">
      <h2 className="heading">{title}</h2>
      <p className="hint">{[document, ...sources].join(". ")}</p>
      <RateGrid
        title={title}
        known={{ rateSets, tariff }}
        builtOn={builtOn}
        columns={varies ? sets.map((set) => [set]) : [sets]}
        rows={rows.map(({ key, row, figures }) => ({
          key,
          row,
          cells: figures.map((figure) => ({
            text: figure ? formatRate(row, figure.value, tariff.currency) : "—",
            carried: varies && Boolean(figure?.carriedFrom),
          })),
        }))}
      />
    </section>
  );
}

/** Every figure that an estimator uses, the newest tables first. */
export default function RateTables({ estimator, builtOn }: Props): ReactNode {
  return estimator.tables
    .toSorted((a, b) => (b.sets.at(-1)?.from ?? "").localeCompare(a.sets.at(-1)?.from ?? ""))
    .map((table) => <Table key={table.title} estimator={estimator} builtOn={builtOn} table={table} />);
}
