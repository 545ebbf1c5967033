"use client";

import { type ReactNode, useCallback, useState } from "react";
import { t, tn } from "@/lib/values/words.ts";
import { sitePath } from "../ui/site-path.ts";
import { type Findable, findUtilities } from "./find-utilities.ts";

interface Utility extends Findable {
  id: string;
  description: string;
}

function describeSearch(found: number, exact: boolean, all: number): string {
  if (found === 0) return t`No utility matches that. These are all that we have.`;
  if (!exact) return t`No utility matches every word. These are the nearest, so check the region.`;
  return tn(found, "# of {1} utilities matches.", "# of {1} utilities match.", all);
}

export function UtilityFinder({ utilities }: { utilities: readonly Utility[] }): ReactNode {
  const [query, setQuery] = useState("");
  const follow = useCallback((input: HTMLInputElement | null) => setQuery(input?.value ?? ""), []);
  const { found, exact } = findUtilities(utilities, query);
  const shown = found.length > 0 ? found : utilities;
  return (
    <>
      <div role="search" className="max-w-xl">
        <label htmlFor="place" className="font-medium">{t`Your town or utility`}</label>
        <input
          // It may have been typed in before the page's script arrived.
          ref={follow}
          id="place"
          type="search"
          className="control mt-1.5"
          placeholder={t`Such as Vernon or Hemlock`}
          autoComplete="off"
          onChange={({ target }) => follow(target)}
        />
        <p role="status" className="hint mt-1.5 min-h-5">
          {query.trim() && describeSearch(found.length, exact, utilities.length)}
        </p>
      </div>
      <ul className="mt-2 grid gap-3 sm:grid-cols-2 sm:gap-4 lg:grid-cols-3">
        {shown.map(({ id, name, description, region }) => (
          <li key={id} className="card hover:border-accent relative flex flex-col sm:p-5">
            <h2 className="heading">
              <a href={sitePath(`/${id}/`)} className="text-accent after:absolute after:inset-0">
                {name}
              </a>
            </h2>
            <p className="mt-1 grow">{description}</p>
            <p className="hint mt-2">{region}</p>
          </li>
        ))}
      </ul>
      <div className="bg-tint mt-4 flex flex-wrap items-center justify-between gap-3 rounded-xl p-4 sm:p-5">
        <p className="min-w-0 flex-1 basis-64">
          <strong className="font-semibold">{t`Not listed?`}</strong>{" "}
          {t`Copy in the few prices from your own bill, and you get the same calculator.`}
        </p>
        <a
          className="button"
          href={sitePath("/rate-editor/?from=bill", "en")}
        >{t`Enter the rates from my bill`}</a>
      </div>
    </>
  );
}
