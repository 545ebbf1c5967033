"use client";

import { lazy, useEffect, useRef, useState, type ReactNode } from "react";
import { MAX_RATE_FILE_MEGABYTES } from "@/lib/rate-files/limits.ts";
import { openRateFile, type OpenedRateFile } from "@/lib/sheets/open-rate-file.ts";
import { decodeFile } from "@/lib/tables/file-text.ts";
import type { Refused } from "@/lib/values/refusal.ts";
import { t } from "@/lib/values/words.ts";
import { FilePicker } from "../import/file-picker.tsx";
import { replaceAddress, useFragment } from "../ui/address.ts";
import { Loading } from "../ui/loading.tsx";
import { filePath } from "../ui/site-path.ts";
import { useLive } from "../ui/use-live.ts";
import { fetchRateFile, fetchThroughHost, type Fetched } from "./fetch-rate-file.ts";
import { fetchOrKept } from "./kept-rate-file.ts";
import type { Origin } from "./opened-file.tsx";
import { packSheet, unpackSheet } from "./packed-sheet.ts";

const OpenedFile = lazy(() => import("./opened-file.tsx"));

const SAMPLES = {
  [t`a rate sheet`]: "example-sheet.yaml",
  [t`tiered rates`]: "example-tiered.owrs",
  [t`water budgets`]: "example-budget.owrs",
};

type RateFile = { origin: Origin; opened?: number } & (
  { read: OpenedRateFile | Refused } | { error: string }
);

async function readFile(text: string, origin: Origin): Promise<RateFile> {
  try {
    const read = await openRateFile(text);
    return { read, origin: { packed: read.ok ? await packSheet(text) : undefined, ...origin } };
  } catch {
    return {
      origin,
      error: t`The part of this page that reads them did not arrive. Check your connection and reload it.`,
    };
  }
}

async function readHosted(from: string, fetching: Promise<Fetched>, hosted: boolean): Promise<RateFile> {
  const fetched = await fetching;
  if ("error" in fetched) return { error: fetched.error, origin: { place: from } };
  const { address, text, keptOn } = fetched;
  return readFile(text, { place: t`a file at ${new URL(address).host}`, address, hosted, keptOn });
}

function readPacked(packed: string): Promise<RateFile> {
  const origin = {
    place: parent === window ? t`the link that you opened` : t`the site that shows this calculator`,
    packed,
  };
  return unpackSheet(packed).then(
    (text) => readFile(text, origin),
    (error: Error) => ({ origin, error: error.message }),
  );
}

/** Opens the file that the address holds or names, or one that is chosen or dropped. */
export function RateFilePage({ embedded = false }: { embedded?: boolean }): ReactNode {
  const [file, setFile] = useState<RateFile>();
  const packed = useFragment().get("sheet");
  const hosted = useLive() ? new URLSearchParams(location.search).get("tariff") : null;
  const opened = useRef(0);

  useEffect(() => {
    const done = new AbortController();
    const show = (read: RateFile): void =>
      void (done.signal.aborted || setFile({ ...read, opened: ++opened.current }));
    if (packed) void readPacked(packed).then(show);
    else if (hosted)
      void readHosted(hosted, embedded ? fetchRateFile(hosted) : fetchOrKept(hosted), true).then((read) => {
        if (!("error" in read) || !embedded || parent === window) return show(read);
        void readHosted(
          hosted,
          fetchThroughHost(hosted, read.error, () => show(read), done.signal),
          false,
        ).then(show);
      });
    return () => done.abort();
  }, [packed, hosted, embedded]);

  function close(): void {
    // The answers in the address were for the last file, and a link must not go on naming it.
    if (file) replaceAddress({ search: "", hash: "" });
    setFile(undefined);
  }

  function open(bytes: Uint8Array, name: string): void {
    const text = decodeFile(bytes);
    close();
    void readFile(text, { place: t`${name}, on this device` }).then((read) =>
      setFile({ ...read, opened: ++opened.current }),
    );
  }

  // Someone who follows a link has come for its calculator, which then leads the page.
  const leading = embedded || Boolean(packed && !(file && "error" in file));
  const Heading = leading ? "h1" : "h2";
  return (
    <>
      {!(leading && (hosted || packed || file)) && (
        <div className="mb-8 print:hidden">
          <h1 className="title">{t`Open a rate file`}</h1>
          <p className="text-quiet mt-1 mb-4 max-w-2xl">{t`Estimate bills for any utility that has a Waterbill rate sheet or an Open Water Rate Specification (OWRS) file. The file is read in your browser, and is sent nowhere.`}</p>
          <FilePicker
            label={t`Choose a rate file`}
            megabytes={MAX_RATE_FILE_MEGABYTES}
            onFile={open}
            onRefused={close}
          >
            <p className="hint mt-3">
              {t`Or drop a .yaml, .json or .owrs file here, of up to ${MAX_RATE_FILE_MEGABYTES} MB. No file yet? Try a made-up example:`}{" "}
              {Object.entries(SAMPLES).map(([label, name], at) => (
                <span key={name}>
                  {at > 0 && " · "}
                  <a className="link" href={`?tariff=${filePath(`/samples/${name}`)}`}>
                    {label}
                  </a>
                </span>
              ))}
            </p>
          </FilePicker>
        </div>
      )}
      {!file && (hosted || packed) && <p role="status" className="hint">{t`Loading the rates…`}</p>}
      {file && "read" in file && (
        <Loading key={file.opened}>
          <OpenedFile read={file.read} origin={file.origin} embedded={embedded} leading={leading} />
        </Loading>
      )}
      {file && "error" in file && (
        <section role="alert" className="card border-wrong">
          <Heading className="heading">{t`The rates could not be loaded`}</Heading>
          <p className="hint mt-1 wrap-anywhere">{t`From ${file.origin.place}`}</p>
          <p className="mt-3">{file.error}</p>
        </section>
      )}
    </>
  );
}
