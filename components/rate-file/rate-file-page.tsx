"use client";

import { lazy, type ReactNode, useEffect, useState } from "react";
import { MAX_RATE_FILE_MEGABYTES } from "@/lib/owrs/limits.ts";
import { FilePicker } from "../import/file-picker.tsx";
import { replaceQuery } from "../ui/address.ts";
import { Loading } from "../ui/loading.tsx";
import { sitePath } from "../ui/site-path.ts";
import { useLive } from "../ui/use-live.ts";
import { fetchRateFile } from "./fetch-rate-file.ts";

const OpenedFile = lazy(() => import("./opened-file.tsx"));

const SAMPLES = { "tiered rates": "example-tiered.owrs", "water budgets": "example-budget.owrs" };

type RateFile = { source: string; opened: number } & ({ text: string } | { error: string });

/** Opens the file named by the address's `tariff`, or one that is chosen or dropped. */
export function RateFilePage({ embedded = false }: { embedded?: boolean }): ReactNode {
  const [file, setFile] = useState<RateFile>();
  const hosted = useLive() ? new URLSearchParams(location.search).get("tariff") : null;

  useEffect(() => {
    if (!hosted) return;
    let wanted = true;
    void fetchRateFile(hosted).then(
      (fetched) =>
        wanted && setFile({ ...fetched, source: "address" in fetched ? fetched.address : hosted, opened: 0 }),
    );
    return () => void (wanted = false);
  }, [hosted]);

  function close(): void {
    // The answers in the address were for the last file, and a link must not go on naming it.
    if (file) replaceQuery("");
    setFile(undefined);
  }
  function open(text: string, name: string): void {
    close();
    setFile({ text, source: `${name}, on this device`, opened: (file?.opened ?? 0) + 1 });
  }

  const Heading = embedded ? "h1" : "h2";
  return (
    <>
      {!(embedded && (hosted || file)) && (
        <div className="mb-8 print:hidden">
          <h1 className="title">Open a rate file</h1>
          <p className="text-quiet mt-1 mb-4 max-w-2xl">
            Estimate bills for any utility that has an Open Water Rate Specification (OWRS) file. The file is
            read in your browser, and is sent nowhere.
          </p>
          <FilePicker
            label="Choose a rate file"
            megabytes={MAX_RATE_FILE_MEGABYTES}
            onText={open}
            onRefused={close}
          >
            <p className="hint mt-3">
              Or drop an .owrs file here, of up to {MAX_RATE_FILE_MEGABYTES} MB. No file yet? Try a made-up
              example with{" "}
              {Object.entries(SAMPLES).map(([label, name], at) => (
                <span key={name}>
                  {at > 0 && " or "}
                  <a className="link" href={`?tariff=${sitePath(`/samples/${name}`)}`}>
                    {label}
                  </a>
                </span>
              ))}
              .
            </p>
          </FilePicker>
        </div>
      )}
      {!file && hosted && (
        <p role="status" className="hint">
          Loading the rates…
        </p>
      )}
      {file && "text" in file && (
        <Loading key={file.opened}>
          <OpenedFile text={file.text} source={file.source} embedded={embedded} />
        </Loading>
      )}
      {file && "error" in file && (
        <section role="alert" className="card border-wrong">
          <Heading className="heading">The rates could not be loaded</Heading>
          <p className="hint mt-1 wrap-anywhere">From {file.source}</p>
          <p className="mt-3">{file.error}</p>
        </section>
      )}
    </>
  );
}
