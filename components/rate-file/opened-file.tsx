import { type ReactNode, useMemo, useState } from "react";
import { readOwrs } from "@/lib/owrs/read-owrs.ts";
import { dayOnClock } from "@/lib/values/calendar.ts";
import type { Problem } from "@/lib/values/refusal.ts";
import { Calculator } from "../calculator/calculator.tsx";
import { Fold } from "../ui/fold.tsx";

const MAX_LISTED = 50;

function Findings({ problems }: { problems: readonly Problem[] }): ReactNode {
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

/** A rate file's calculator and findings, or why it cannot be used. */
export default function OpenedFile({
  text,
  source,
  embedded,
}: {
  text: string;
  source: string;
  embedded: boolean;
}): ReactNode {
  const read = useMemo(() => readOwrs(text), [text]);
  const [today] = useState(() => dayOnClock(new Date()));
  const Heading = embedded ? "h1" : "h2";
  const origin = (
    <p className="hint mt-1 mb-4 wrap-anywhere">
      Rates from {source}. Waterbill has not checked them with the utility.
    </p>
  );
  if (!read.ok) {
    return (
      <section role="alert" className="card border-wrong">
        <Heading className="heading">This rate file cannot be used</Heading>
        {origin}
        <Findings problems={read.problems} />
      </section>
    );
  }
  const { estimator, errors, doubts } = read;
  return (
    <>
      <Heading className="title wrap-anywhere">{estimator.name}</Heading>
      {origin}
      {errors.length + doubts.length > 0 && (
        <div className="border-rule mb-4 border-b print:hidden">
          {errors.length > 0 && (
            <Fold
              reveal={!embedded}
              title={`Errors in the file (${errors.length})`}
              hint="Other kinds of customer still work."
            >
              <Findings problems={errors} />
            </Fold>
          )}
          {doubts.length > 0 && (
            <Fold reveal={!embedded} title={`Doubtful figures (${doubts.length})`}>
              <Findings problems={doubts} />
            </Fold>
          )}
        </div>
      )}
      <Calculator estimator={estimator} builtOn={today} />
    </>
  );
}
