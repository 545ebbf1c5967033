"use client";

import { useEffect, useState, type ReactNode } from "react";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import { listedIn, type Catalogue } from "@/lib/sheets/listed.ts";
import { tidyText } from "@/lib/tables/file-text.ts";
import { tableTextOf, type TableText } from "@/lib/tables/table-file.ts";
import { Refusal, refuse } from "@/lib/values/refusal.ts";
import { FilePicker } from "../import/file-picker.tsx";
import { TABLE_TYPES } from "../import/table-source.tsx";
import { Button } from "../ui/button.tsx";
import { sitePath } from "../ui/site-path.ts";
import { oneClick } from "../ui/undo.tsx";
import { useLive } from "../ui/use-live.ts";
import { RatesPicker } from "./rates-picker.tsx";
import { Results } from "./results.tsx";
import { runAccounts, type Finished, type Plan } from "./run-accounts.ts";
import { SetUp } from "./set-up.tsx";

const MAX_MEGABYTES = 100;

/** What a plan was made from, so that results are not left standing beside other settings. */
function settingsOf({ estimator, table, layout, other }: Plan): unknown[] {
  return [estimator, table, layout, other];
}

function Run({ plan, name }: { plan: Plan | undefined; name: string }): ReactNode {
  const [running, setRunning] = useState<{ stop: AbortController; share: number }>();
  const [finished, setFinished] = useState<Finished>();
  const [message, setMessage] = useState("");
  const stop = running?.stop;
  useEffect(() => () => stop?.abort(), [stop]);

  async function start(ready: Plan): Promise<void> {
    const own = new AbortController();
    setFinished(undefined);
    setMessage("");
    try {
      setFinished(await runAccounts(ready, own.signal, (share) => setRunning({ stop: own, share })));
      if (own.signal.aborted) setMessage("Stopped. Nothing was kept.");
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      setMessage(error.message);
    } finally {
      setRunning(undefined);
    }
  }

  const current =
    finished && plan && settingsOf(finished.plan).every((part, at) => part === settingsOf(plan)[at]);
  return (
    <section className="card space-y-5">
      <h2 className="heading">4. Price the accounts</h2>
      <div className="flex items-center gap-3">
        <Button
          className={running ? "button" : "button button-main"}
          onClick={oneClick(() => {
            if (stop) stop.abort();
            else if (plan) void start(plan);
            else setMessage("Answer the questions above first.");
          })}
        >
          {running ? "Cancel" : "Price every row"}
        </Button>
        {running && (
          <progress aria-label="Rows priced" className="accent-accent min-w-0 grow" value={running.share} />
        )}
      </div>
      <p role="alert" className="note empty:sr-only">
        {message || (finished && !current && "The settings have changed. Price the rows again.")}
      </p>
      {current && <Results finished={finished} name={name} />}
    </section>
  );
}

export function BillingRunPage({ catalogue }: { catalogue: Catalogue }): ReactNode {
  const [listed] = useState(() => listedIn(catalogue));
  const [{ estimator, picks }, setPicked] = useState<{ estimator?: Estimator; picks: number }>({ picks: 0 });
  const [file, setFile] = useState<{ name: string; table: TableText }>();
  const [options, setOptions] = useState<Texts>({});

  async function open(bytes: Uint8Array, name: string): Promise<void> {
    const { text, notices } = await tableTextOf(bytes);
    if (!text.trim()) refuse("file", "This file is empty.");
    setFile({ name, table: { text: tidyText(text), notices } });
    setOptions({});
  }

  return (
    <div className="mt-6 space-y-4">
      <div className="grid gap-4 md:grid-cols-2">
        <fieldset disabled={!useLive()} className="card min-w-0 space-y-3">
          <h2 className="heading">1. Choose the rates</h2>
          <RatesPicker
            listed={listed}
            value={estimator}
            onPick={(picked) => {
              setPicked({ estimator: picked, picks: picks + 1 });
              setOptions({});
            }}
          />
          <p className="hint">
            No rate file yet?{" "}
            <a className="link" href={sitePath("/rate-editor/")}>
              Enter your rates in the editor
            </a>
            .
          </p>
        </fieldset>
        <section className="card space-y-3">
          <h2 className="heading">2. Add the accounts</h2>
          <FilePicker label="Choose the export" accept={TABLE_TYPES} megabytes={MAX_MEGABYTES} onFile={open}>
            <p className="hint mt-3 wrap-anywhere" role="status">
              {file
                ? `${file.name} is open.${estimator ? "" : " Now choose the rates."}`
                : `Or drop it here: a CSV file of up to ${MAX_MEGABYTES} MB, or an Excel workbook, with a row for each bill.`}
            </p>
          </FilePicker>
        </section>
      </div>
      {estimator && file && (
        <SetUp key={picks} estimator={estimator} table={file.table} options={options} onOptions={setOptions}>
          {(plan) => <Run plan={plan} name={file.name} />}
        </SetUp>
      )}
    </div>
  );
}
