import * as z from "zod/mini";
import type { Refused } from "../billing/estimate.ts";
import { quote } from "../billing/format.ts";
import { orRefused, refuse } from "../billing/refusal.ts";
import { requireTextSize, tidyText } from "../inputs/file-text.ts";
import { MAX_NAME_LENGTH, MAX_PROPERTIES } from "./properties.ts";

/** Room for the largest list of readings once it is escaped. */
export const MAX_RECORD_MEGABYTES = 12;
/** Raise this with any change to the shapes below, and migrate each older version in `readRecord`. */
const VERSION = 1;

const texts = z.record(z.string(), z.string());

const SHAPES = {
  readings: z.object({ text: z.string(), options: texts }),
  properties: z
    .array(z.object({ name: z.string().check(z.maxLength(MAX_NAME_LENGTH)), inputs: texts }))
    .check(z.maxLength(MAX_PROPERTIES)),
};

const ENVELOPE = z.object({
  format: z.literal("waterbill"),
  version: z.number(),
  estimator: z.string(),
  kind: z.string(),
  data: z.unknown(),
});

export type RecordKind = keyof typeof SHAPES;
export type RecordData<Kind extends RecordKind> = z.infer<(typeof SHAPES)[Kind]>;

/** The text that is both kept on the device and exported. */
export function writeRecord<Kind extends RecordKind>(
  estimator: string,
  kind: Kind,
  data: RecordData<Kind>,
): string {
  return JSON.stringify({ format: "waterbill", version: VERSION, estimator, kind, data }, null, 2);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(tidyText(text));
  } catch {
    return undefined;
  }
}

export function readRecord<Kind extends RecordKind>(
  estimator: string,
  kind: Kind,
  text: string,
): { ok: true; data: RecordData<Kind> } | Refused {
  return orRefused(() => {
    requireTextSize(text, MAX_RECORD_MEGABYTES);
    const record =
      ENVELOPE.safeParse(parseJson(text)).data ??
      refuse("file", "The record is damaged, or was not saved by Waterbill.");
    if (record.version !== VERSION)
      refuse(
        "file",
        `The record is in format ${record.version}, and this page reads format ${VERSION}. Reload while online to get the newest page.`,
      );
    if (record.estimator !== estimator || record.kind !== kind)
      refuse("file", `The record holds ${quote(record.kind)} for ${quote(record.estimator)}. Open it there.`);
    const data =
      SHAPES[kind].safeParse(record.data).data ??
      refuse("file", "The record is damaged: part of it is missing or altered.");
    return { ok: true, data: data as RecordData<Kind> };
  });
}
