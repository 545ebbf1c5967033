import {
  array,
  type infer as Infer,
  literal,
  maxLength,
  number,
  object,
  record,
  string,
  unknown,
} from "zod/mini";
import { requireTextSize, tidyText } from "../tables/file-text.ts";
import { quote } from "../values/format.ts";
import { orRefused, refuse, type Refused } from "../values/refusal.ts";
import { t } from "../values/words.ts";
import { MAX_NAME_LENGTH, MAX_PROPERTIES } from "./properties.ts";

/** Room for the largest list of readings once it is escaped. */
export const MAX_RECORD_MEGABYTES = 12;
/** Raise this with any change to the shapes below, and migrate each older version in `readRecord`. */
const VERSION = 1;

const texts = record(string(), string());

const SHAPES = {
  readings: object({ text: string(), options: texts }),
  properties: array(object({ name: string().check(maxLength(MAX_NAME_LENGTH)), inputs: texts })).check(
    maxLength(MAX_PROPERTIES),
  ),
};

const ENVELOPE = object({
  format: literal("waterbill"),
  version: number(),
  estimator: string(),
  kind: string(),
  data: unknown(),
});

export type RecordKind = keyof typeof SHAPES;
export type RecordData<Kind extends RecordKind> = Infer<(typeof SHAPES)[Kind]>;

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
    const saved =
      ENVELOPE.safeParse(parseJson(text)).data ??
      refuse("file", t`The record is damaged, or was not saved by Waterbill.`);
    if (saved.version !== VERSION)
      refuse(
        "file",
        t`The record is in format ${saved.version}, and this page reads format ${VERSION}. Reload while online to get the newest page.`,
      );
    if (saved.estimator !== estimator || saved.kind !== kind)
      refuse("file", t`The record holds ${quote(saved.kind)} for ${quote(saved.estimator)}. Open it there.`);
    const { data, error } = SHAPES[kind].safeParse(saved.data);
    if (error)
      refuse(
        "file",
        error.issues.every(({ code }) => code === "too_big")
          ? t`The record is over the limit of ${MAX_PROPERTIES} properties, with names of ${MAX_NAME_LENGTH} characters. Shorten it.`
          : t`The record is damaged: part of it is missing or altered.`,
      );
    return { ok: true, data: data as RecordData<Kind> };
  });
}
