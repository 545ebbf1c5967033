import { lazy, useMemo, useState, type ReactNode } from "react";
import { queryWith, replaceAddress } from "@/components/ui/address.ts";
import { RATE_FILE_ID } from "@/lib/rate-files/limits.ts";
import { countOf, type Listed } from "@/lib/rate-files/problem-list.ts";
import type { OpenedRateFile } from "@/lib/sheets/open-rate-file.ts";
import { type Day, dayOnClock, formatDay } from "@/lib/values/calendar.ts";
import { quote } from "@/lib/values/format.ts";
import type { Refused } from "@/lib/values/refusal.ts";
import { LOCALE, t } from "@/lib/values/words.ts";
import { Calculator } from "../calculator/calculator.tsx";
import { Fold } from "../ui/fold.tsx";
import { ELEMENT, rich } from "../ui/rich.tsx";
import { sitePath } from "../ui/site-path.ts";
import { useSampleChecks } from "./use-sample-checks.ts";
import { WhichBill } from "./which-bill.tsx";

const RateTables = lazy(() => import("../bill/rate-tables.tsx"));

function Problems({ problems }: { problems: readonly Listed[] }): ReactNode {
  return (
    <ul className="bullets text-sm wrap-anywhere print:my-1 print:bg-transparent print:p-0">
      {LOCALE !== "en" && <li>{t`These notes are for the file's author, and are in English.`}</li>}
      {problems.map(({ message }) => (
        <li key={message} lang="en">
          {message}
        </li>
      ))}
    </ul>
  );
}

/** What is wrong or doubtful in a file that can be used. `reveal` unfolds it, for the file's author. */
function Findings({ read, reveal }: { read: OpenedRateFile; reveal: boolean }): ReactNode {
  const { errors, sampleCount } = read;
  const { checks, finished } = useSampleChecks(read);
  const doubts = useMemo(() => read.doubtsWith(checks), [read, checks]);
  return (
    <>
      {checks.some(({ matches }) => !matches) && (
        <p className="note mb-4">{t`These rates do not reproduce all of their own sample bills, so an estimate may be wrong.`}</p>
      )}
      {finished && checks.length < sampleCount && (
        <p className="note mb-4">{t`There was time to check only ${checks.length} of the ${sampleCount} sample bills in these rates.`}</p>
      )}
      {errors.length + doubts.length > 0 && (
        <div className="border-rule mb-4 border-b print:hidden">
          {errors.length > 0 && (
            <Fold
              reveal={reveal}
              title={t`Errors in the file (${countOf(errors)})`}
              hint={t`Other kinds of customer still work.`}
            >
              <Problems problems={errors} />
            </Fold>
          )}
          {doubts.length > 0 && (
            <Fold reveal={reveal} title={t`Doubtful figures (${countOf(doubts)})`}>
              <Problems problems={doubts} />
            </Fold>
          )}
        </div>
      )}
    </>
  );
}

/** Where a file came from, which its author cannot choose. */
export interface Origin {
  /** "a file at example.org". */
  place: string;
  address?: string;
  /** The file as it travels in a link, where it fits in one. */
  packed?: string;
  /** Anyone can fetch it from its address. */
  hosted?: boolean;
  /** Its host could not be reached, and this is the copy from that day. */
  keptOn?: Day;
}

function Provenance({
  origin: { place, address, packed, hosted },
  publisher,
}: {
  origin: Origin;
  publisher?: string;
}): ReactNode {
  return (
    <p
      data-testid="origin"
      data-carried={hosted ? undefined : packed}
      className="bg-tint mt-2 mb-4 rounded-lg px-3 py-2 text-sm wrap-anywhere"
    >
      {rich(t`Rates from ${ELEMENT}.`, <strong className="font-semibold">{place}</strong>)}{" "}
      {publisher && `${t`It says that they are from ${quote(publisher)}.`} `}
      {t`Waterbill has not checked them with the utility.`}
      {address && <span className="hint block text-xs">{address}</span>}
    </p>
  );
}

interface Props {
  read: OpenedRateFile | Refused;
  origin: Origin;
  embedded: boolean;
  /** It is all that the page shows, and is for a customer and not for the file's author. */
  leading: boolean;
}

/** A rate file's calculator, problems and doubts, or why it cannot be used. */
export default function OpenedFile({ read, origin, embedded, leading }: Props): ReactNode {
  const [today] = useState(() => dayOnClock(new Date()));
  const [chosen, setChosen] = useState(() => new URLSearchParams(location.search).get("estimator"));
  const Heading = leading ? "h1" : "h2";
  if (!read.ok) {
    return (
      <section role="alert" className="card border-wrong">
        <Heading className="heading">{t`This rate file cannot be used`}</Heading>
        <Provenance origin={origin} />
        <Problems problems={read.problems} />
      </section>
    );
  }
  const { estimators } = read;
  const estimator = estimators.find(({ id }) => id === chosen) ?? read.estimator;
  function choose(id: string): void {
    // The answers in the address were for the last estimator.
    const query = new URLSearchParams(queryWith(""));
    query.set("estimator", id);
    replaceAddress({ search: `?${query}` });
    setChosen(id);
  }
  return (
    <>
      <Heading className="title wrap-anywhere">{estimator.name}</Heading>
      <Provenance origin={origin} publisher={read.publisher} />
      {origin.keptOn && (
        <p className="note mb-4">{t`The file cannot be reached, so this is the copy kept on ${formatDay(origin.keptOn)}. Its rates may have changed since.`}</p>
      )}
      {chosen && estimator.id !== chosen && estimator.id !== RATE_FILE_ID && (
        <p className="note mb-4">{t`This file has no rates for ${quote(chosen)}, so it shows ${estimator.name}.`}</p>
      )}
      {estimators.length > 1 && (
        <div className="mb-4 max-w-md print:hidden">
          <WhichBill estimators={estimators} value={estimator.id} onPick={choose} />
        </div>
      )}
      <Findings read={read} reveal={!leading} />
      <Calculator
        key={estimator.id}
        estimator={estimator}
        builtOn={today}
        carried={origin.hosted ? undefined : (origin.packed ?? "")}
      />
      {estimator.tables.length > 0 && (
        <div className="mt-8 print:hidden">
          <Fold lazy title={t`See the rate table`}>
            <RateTables estimator={estimator} />
          </Fold>
        </div>
      )}
      {!embedded && read.kind === "sheet" && origin.packed && (
        <a
          className="link inline-block py-2 print:hidden"
          href={sitePath(`/rate-editor/#sheet=${origin.packed}`, "en")}
        >{t`Change these rates in the editor`}</a>
      )}
    </>
  );
}
