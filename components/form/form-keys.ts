import type { Texts } from "@/lib/inputs/field.ts";

/** react-hook-form takes a name such as `rate.tierA` for a path, so each is spelled in letters and digits. */
export function keyOf(name: string): string {
  return `_${name.replace(/[^a-z\d]/gi, (mark) => `_${mark.charCodeAt(0)}_`)}`;
}

export function nameOf(key: string): string {
  return key.slice(1).replace(/_(\d+)_/g, (_, code: string) => String.fromCharCode(Number(code)));
}

export function byKey(texts: Texts): Texts {
  return Object.fromEntries(Object.entries(texts).map(([name, text]) => [keyOf(name), text]));
}

export function byName(values: Partial<Texts>): Texts {
  return Object.fromEntries(Object.entries(values).map(([key, text = ""]) => [nameOf(key), text]));
}
