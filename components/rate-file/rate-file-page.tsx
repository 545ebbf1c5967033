"use client";

import { lazy, type ReactNode, useEffect, useState } from "react";
import { MAX_RATE_FILE_MEGABYTES } from "@/lib/rate-files/limits.ts";
import { type OpenedRateFile, openRateFile } from "@/lib/sheets/open-rate-file.ts";
import { decodeFile } from "@/lib/tables/file-text.ts";
import type { Refused } from "@/lib/values/refusal.ts";
import { FilePicker } from "../import/file-picker.tsx";
import { replaceQuery } from "../ui/address.ts";
import { Loading } from "../ui/loading.tsx";
import { sitePath } from "../ui/site-path.ts";
import { useLive } from "../ui/use-live.ts";
import { fetchRateFile } from "./fetch-rate-file.ts";
import type { Origin } from "./opened-file.tsx";

const OpenedFile = lazy(() => import("./opened-file.tsx"));

const SAMPLES = {
  "a rate sheet": "example-sheet.yaml",
  "tiered rates": "example-tiered.owrs",
  "water budgets": "example-budget.owrs",
};

type RateFile = { origin: Origin; opened: number } & ({ read: OpenedRateFile | Refused } | { error: string });

async function readFile(text: string): Promise<{ read: OpenedRateFile | Refused } | { error: string }> {
  try {
    return { read: await openRateFile(text) };
  } catch {
    return {
      error: "The part of this page that reads them did not arrive. Check your connection and reload it.",
    };
  }
}

async function readHosted(from: string): Promise<RateFile> {
  const fetched = await fetchRateFile(from);
  if ("error" in fetched) return { ...fetched, origin: { place: from }, opened: 0 };
  const { address, text } = fetched;
  return {
    ...(await readFile(text)),
    origin: { place: `a file at ${new URL(address).host}`, address },
    opened: 0,
  };
}

/** Opens the file named by the address's `tariff`, or one that is chosen or dropped. */
export function RateFilePage({ embedded = false }: { embedded?: boolean }): ReactNode {
  const [file, setFile] = useState<RateFile>();
  const hosted = useLive() ? new URLSearchParams(location.search).get("tariff") : null;
  useEffect(() => {
    if (!hosted) return;
    let wanted = true;
    void readHosted(hosted).then((read) => wanted && setFile(read));
    return () => void (wanted = false);
  }, [hosted]);

  function close(): void {
    // The answers in the address were for the last file, and a link must not go on naming it.
    if (file) replaceQuery("");
    setFile(undefined);
  }

  function open(bytes: Uint8Array, name: string): void {
    const text = decodeFile(bytes);
    close();
    const opened = (file?.opened ?? 0) + 1;
    void readFile(text).then((read) =>
      setFile({ ...read, origin: { place: `${name}, on this device` }, opened }),
    );
  }

  const Heading = embedded ? "h1" : "h2";
  return (
    <>
      {!(embedded && (hosted || file)) && (
        <div className="mb-8 print:hidden">
          <h1 className="title">Open a rate file</h1>
          <p className="text-quiet mt-1 mb-4 max-w-2xl">
            Estimate bills for any utility that has a Waterbill rate sheet or an Open Water Rate Specification
            (OWRS) file. The file is read in your browser, and is sent nowhere.
          </p>
          <FilePicker
            label="Choose a rate file"
            megabytes={MAX_RATE_FILE_MEGABYTES}
            onFile={open}
            onRefused={close}
          >
            <p className="hint mt-3">
              Or drop a .yaml, .json or .owrs file here, of up to {MAX_RATE_FILE_MEGABYTES} MB. No file yet?
              Try a made-up example:{" "}
              {Object.entries(SAMPLES).map(([label, name], at) => (
                <span key={name}>
                  {at > 0 && (at < 2 ? ", " : " or ")}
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
      {file && "read" in file && (
        <Loading key={file.opened}>
          <OpenedFile read={file.read} origin={file.origin} embedded={embedded} />
        </Loading>
      )}
      {file && "error" in file && (
        <section role="alert" className="card border-wrong">
          <Heading className="heading">The rates could not be loaded</Heading>
          <p className="hint mt-1 wrap-anywhere">From {file.origin.place}</p>
          <p className="mt-3">{file.error}</p>
        </section>
      )}
    </>
  );
}
