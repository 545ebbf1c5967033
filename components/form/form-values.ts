import type { Entries, Entry } from "./entries.ts";

/** The entries as React Hook Form holds them. A field that has not been answered has none. */
export interface FormValues {
  entries: Record<string, Entry | undefined>;
}

/** React Hook Form takes a name such as `rate.tierA` for a path, so each is spelled in letters and digits. */
export function keyOf(name: string): string {
  return `_${name.replace(/[^a-z\d]/gi, (mark) => `_${mark.charCodeAt(0)}_`)}`;
}

export function nameOf(key: string): string {
  return key.slice(1).replace(/_(\d+)_/g, (_, code: string) => String.fromCharCode(Number(code)));
}

export function pathOf(name: string): `entries.${string}` {
  return `entries.${keyOf(name)}`;
}

export function toValues(entries: Entries): FormValues {
  return {
    entries: Object.fromEntries(Object.entries(entries).map(([name, entry]) => [keyOf(name), entry])),
  };
}

export function fromValues({ entries }: FormValues): Entries {
  return Object.fromEntries(
    Object.entries(entries).flatMap(([key, entry]) => (entry ? [[nameOf(key), entry]] : [])),
  );
}
