import { lazy, type ReactNode, useState } from "react";
import { queryWith, replaceQuery } from "@/components/ui/address.ts";
import { Question } from "@/components/ui/question.tsx";
import { RATE_FILE_ID } from "@/lib/rate-files/limits.ts";
import type { OpenedRateFile } from "@/lib/sheets/open-rate-file.ts";
import { dayOnClock } from "@/lib/values/calendar.ts";
import { quote } from "@/lib/values/format.ts";
import type { Problem, Refused } from "@/lib/values/refusal.ts";
import { Calculator } from "../calculator/calculator.tsx";
import { Fold } from "../ui/fold.tsx";

const RateTables = lazy(() => import("../bill/rate-tables.tsx"));

const MAX_LISTED = 50;

function Listed({ problems }: { problems: readonly Problem[] }): ReactNode {
  return (
    <ul className="bullets text-sm wrap-anywhere">
      {problems.slice(0, MAX_LISTED).map(({ message }) => (
        <li key={message}>{message}</li>
      ))}
      {problems.length > MAX_LISTED && (
        <li>There are {problems.length - MAX_LISTED} more. The command “waterbill check” lists them all.</li>
      )}
    </ul>
  );
}

/** Where a file came from, which its author cannot choose. */
export interface Origin {
  /** "a file at example.org". */
  place: string;
  address?: string;
}

function Provenance({
  origin: { place, address },
  publisher,
}: {
  origin: Origin;
  publisher?: string;
}): ReactNode {
  return (
    <p data-testid="origin" className="bg-tint mt-2 mb-4 rounded-lg px-3 py-2 text-sm wrap-anywhere">
      Rates from <strong className="font-semibold">{place}</strong>.{" "}
      {publisher && `It says that they are from ${quote(publisher)}. `}Waterbill has not checked them with the
      utility.
      {address && <span className="hint block text-xs">{address}</span>}
    </p>
  );
}

interface Props {
  read: OpenedRateFile | Refused;
  origin: Origin;
  embedded: boolean;
}

/** A rate file's calculator and findings, or why it cannot be used. */
export default function OpenedFile({ read, origin, embedded }: Props): ReactNode {
  const [today] = useState(() => dayOnClock(new Date()));
  const [chosen, setChosen] = useState(() => new URLSearchParams(location.search).get("estimator"));
  const Heading = embedded ? "h1" : "h2";
  if (!read.ok) {
    return (
      <section role="alert" className="card border-wrong">
        <Heading className="heading">This rate file cannot be used</Heading>
        <Provenance origin={origin} />
        <Listed problems={read.problems} />
      </section>
    );
  }
  const { estimators, errors, doubts, samples } = read;
  const estimator = estimators.find(({ id }) => id === chosen) ?? read.estimator;
  const differs = samples.some(({ matches }) => !matches);
  function choose(id: string): void {
    // The answers in the address were for the last estimator.
    const query = new URLSearchParams(queryWith("", "accent", "theme", "tariff"));
    query.set("estimator", id);
    replaceQuery(`?${query}`);
    setChosen(id);
  }
  return (
    <>
      <Heading className="title wrap-anywhere">{estimator.name}</Heading>
      <Provenance origin={origin} publisher={read.publisher} />
      {chosen && estimator.id !== chosen && estimator.id !== RATE_FILE_ID && (
        <p className="note mb-4">
          This file has no rates for {quote(chosen)}, so it shows {estimator.name}.
        </p>
      )}
      {estimators.length > 1 && (
        <div className="mb-4 max-w-md print:hidden">
          <Question
            label="Which bill"
            control={(props) => (
              <select
                {...props}
                className="control"
                value={estimator.id}
                onChange={({ target }) => choose(target.value)}
              >
                {estimators.map(({ id, name }) => (
                  <option key={id} value={id}>
                    {name}
                  </option>
                ))}
              </select>
            )}
          />
        </div>
      )}
      {differs && (
        <p className="note mb-4">
          These rates do not reproduce all of their own sample bills, so an estimate may be wrong.
        </p>
      )}
      {errors.length + doubts.length > 0 && (
        <div className="border-rule mb-4 border-b print:hidden">
          {errors.length > 0 && (
            <Fold
              reveal={!embedded}
              title={`Errors in the file (${errors.length})`}
              hint="Other kinds of customer still work."
            >
              <Listed problems={errors} />
            </Fold>
          )}
          {doubts.length > 0 && (
            <Fold reveal={!embedded} title={`Doubtful figures (${doubts.length})`}>
              <Listed problems={doubts} />
            </Fold>
          )}
        </div>
      )}
      <Calculator key={estimator.id} estimator={estimator} builtOn={today} />
      {estimator.tables.length > 0 && (
        <div className="mt-8 print:hidden">
          <Fold lazy title="See the rate table">
            <RateTables estimator={estimator} />
          </Fold>
        </div>
      )}
    </>
  );
}
