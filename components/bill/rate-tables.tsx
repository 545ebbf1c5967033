import type { ReactNode } from "react";
import { formatRate, publishedIn, type RateRow, type RateSet, type RateTable } from "@/lib/billing/rates.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { t } from "@/lib/values/words.ts";

/** It stays put while the years scroll past. */
const NAME_COLUMN = "bg-card sticky left-0 min-w-36 pr-2 sm:min-w-44 print:bg-transparent";

/** A table's own sets, and those that rate sheets have added after them. */
function setsOf({ tables, rateSets }: Estimator, table: RateTable): readonly RateSet[] {
  const follows = ({ from }: RateSet): boolean => {
    const base = rateSets.findLast((set) => !set.source && set.from <= from);
    return tables.length === 1 || table.sets.some(({ id }) => id === base?.id);
  };
  return rateSets.length > 0 ? rateSets.filter(follows) : table.sets;
}

function Table({ estimator, table }: { estimator: Estimator; table: RateTable }): ReactNode {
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
  const [first, ...later] = sets;
  const last = later.at(-1);
  const span = first && last ? t`${first.label} to ${last.label}` : first?.label;
  // The newest column comes first, so that a phone shows it without scrolling.
  const columns = varies ? sets.map(({ label }, at) => ({ label, at })).reverse() : [{ label: span, at: 0 }];
  const sources = new Set(
    sets.flatMap(({ label, source, figures = {} }) =>
      [source, ...Object.values(figures).map((figure) => figure.source)].flatMap((each) =>
        each ? [`${label}: ${each}`] : [],
      ),
    ),
  );
  return (
    <section className="card mt-6 break-inside-avoid">
      <h2 className="heading">{title}</h2>
      <p className="hint">{[document, ...sources].join(". ")}</p>
      {columns.length > 2 && (
        <p className="hint sm:hidden print:hidden">{t`Scroll sideways for earlier rates.`}</p>
      )}
      <div className="mt-2 overflow-x-auto" role="group" aria-label={title} tabIndex={0}>
        <table className="ledger">
          <thead>
            <tr>
              <th scope="col" className={NAME_COLUMN}>{t`Rate`}</th>
              {columns.map(({ label }) => (
                <th scope="col" key={label}>
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ key, row, figures }) => (
              <tr key={key}>
                <th scope="row" className={NAME_COLUMN}>
                  {row.label}
                  {row.unit && (
                    <span className="text-quiet">
                      , {row.kind === "percent" && "% "}
                      {row.unit}
                    </span>
                  )}
                  <span className="text-quiet block text-xs">{row.clause}</span>
                </th>
                {columns.map(({ at }) => (
                  <td key={at} className="whitespace-nowrap">
                    {figures[at] ? formatRate(row, figures[at].value, estimator.tariff.currency) : "—"}
                    {varies && figures[at]?.carriedFrom && (
                      <span className="text-quiet block text-xs">{t`carried over`}</span>
                    )}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}

/** Every figure that an estimator uses, the newest tables first. */
export default function RateTables({ estimator }: { estimator: Estimator }): ReactNode {
  return estimator.tables
    .toSorted((a, b) => (b.sets.at(-1)?.from ?? "").localeCompare(a.sets.at(-1)?.from ?? ""))
    .map((table) => <Table key={table.title} estimator={estimator} table={table} />);
}
