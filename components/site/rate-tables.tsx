import type { ReactNode } from "react";
import { figureIn, formatRate, type RateTable } from "@/lib/billing/rates.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { PrintButton } from "../ui/print-button.tsx";
import { sitePath } from "../ui/site-path.ts";

/** It stays put while the years scroll past. */
const NAME_COLUMN = "bg-card sticky left-0 min-w-36 pr-2 roomy:min-w-44 print:bg-transparent";

function Table({ table: { title, document, sets, rows } }: { table: RateTable }): ReactNode {
  const varies = Object.values(rows).some(({ values }) => typeof values !== "string");
  const span = sets.length > 1 ? `${sets[0]?.label} to ${sets.at(-1)?.label}` : sets[0]?.label;
  // The newest column comes first, so that a phone shows it without scrolling.
  const columns = varies ? sets.map(({ label }, at) => ({ label, at })).reverse() : [{ label: span, at: 0 }];
  return (
    <section className="card mt-6 break-inside-avoid">
      <h2 className="heading">{title}</h2>
      <p className="hint">{document}</p>
      {columns.length > 2 && (
        <p className="hint sm:hidden print:hidden">Scroll sideways for earlier rates.</p>
      )}
      <div className="mt-2 overflow-x-auto" role="group" aria-label={title} tabIndex={0}>
        <table className="ledger">
          <thead>
            <tr>
              <th scope="col" className={NAME_COLUMN}>
                Rate
              </th>
              {columns.map(({ label }) => (
                <th scope="col" key={label}>
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {Object.entries(rows).map(([key, row]) => (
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
                    {formatRate(row, figureIn(row, at))}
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

export function RateTables({
  estimator: { id, name, tariff, tables, rateSets },
}: {
  estimator: Estimator;
}): ReactNode {
  return (
    <div className="max-w-4xl">
      <h1 className="title">Rates: {name}</h1>
      <p className="text-quiet mt-2">
        The figures that the estimator uses, in {tariff.currency}, from {tariff.utility},{" "}
        <cite>{tariff.title}</cite>.{" "}
        {rateSets.at(-1)?.about ?? `The newest are for ${rateSets.at(-1)?.label}.`}{" "}
        {tariff.successor ?? "Ask the utility whether they have been replaced."}
      </p>
      <p className="mt-4 flex flex-wrap gap-2 print:hidden">
        <a className="button button-main" href={sitePath(`/${id}/`)}>
          Estimate a bill
        </a>
        <PrintButton />
      </p>
      {tables
        .toSorted((a, b) => (b.sets.at(-1)?.from ?? "").localeCompare(a.sets.at(-1)?.from ?? ""))
        .map((table) => (
          <Table key={table.title} table={table} />
        ))}
    </div>
  );
}
