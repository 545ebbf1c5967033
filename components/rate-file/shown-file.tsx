import { lazy, type ReactNode } from "react";
import { t } from "@/lib/values/words.ts";
import { Loading } from "../ui/loading.tsx";
import type { RateFile } from "./rate-file.ts";

const OpenedFile = lazy(() => import("./opened-file.tsx"));

export interface Placing {
  embedded: boolean;
  /** It is all that the page shows, and is for a customer and not for the file's author. */
  leading: boolean;
}

/** A rate file's calculator, or why the file could not be had. */
export function ShownFile({ file, ...placing }: Placing & { file: RateFile | undefined }): ReactNode {
  if (!file) return <p role="status" className="hint">{t`Loading the rates…`}</p>;
  if ("read" in file)
    return (
      <Loading>
        <OpenedFile read={file.read} origin={file.origin} {...placing} />
      </Loading>
    );
  const Heading = placing.leading ? "h1" : "h2";
  return (
    <section role="alert" className="card border-wrong">
      <Heading className="heading">{t`The rates could not be loaded`}</Heading>
      <p className="hint mt-1 wrap-anywhere">{t`From ${file.origin.place}`}</p>
      <p className="mt-3">{file.error}</p>
    </section>
  );
}
