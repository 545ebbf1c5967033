import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatter } from "@lingui/format-po";
import { compileMessageOrThrow, type CompiledMessage } from "@lingui/message-utils/compileMessage";
import { LOCALES, type Locale } from "../../lib/values/languages.ts";
import { ROOT } from "../paths.ts";
import type { MarkedFile } from "./marks.ts";

export const OTHER_LOCALES = LOCALES.filter((locale) => locale !== "en");

const PO = formatter({ explicitIdAsDefault: true, lineNumbers: false });

export type Catalogue = Awaited<ReturnType<typeof PO.parse>>;

export const CATALOGUES = join(ROOT, "locales");

export function catalogueFile(locale: Locale): string {
  return join(CATALOGUES, `${locale}.po`);
}

function contextOf(locale: Locale): Record<"locale" | "sourceLocale" | "filename" | "existing", string> {
  const filename = catalogueFile(locale);
  return {
    locale,
    sourceLocale: "en",
    filename,
    existing: existsSync(filename) ? readFileSync(filename, "utf8") : "",
  };
}

export async function readCatalogue(locale: Locale): Promise<Catalogue> {
  const context = contextOf(locale);
  return PO.parse(context.existing, context);
}

/** Adds each new message with no translation, and drops those that the source no longer has. */
export async function updateCatalogue(locale: Locale, files: readonly MarkedFile[]): Promise<void> {
  const old = await readCatalogue(locale);
  const next: Catalogue = {};
  for (const { path, marks } of files)
    for (const { id } of marks) {
      const { origin = [] } = (next[id] ??= { translation: "", ...old[id], origin: [] });
      if (!origin.some(([file]) => file === path)) origin.push([path]);
    }
  const context = contextOf(locale);
  writeFileSync(context.filename, await PO.serialize(next, context));
}

/** The placeholders of a message, with those of each plural form. */
function placeholdersIn(message: CompiledMessage): string[] {
  const names = message.flatMap((token) => {
    if (typeof token === "string") return /^#$|[{}]/.test(token) ? [token] : [];
    const forms = Object.values(token[2] ?? {}).filter((form) => Array.isArray(form));
    return [token[0], ...new Set(forms.map((form) => `(${placeholdersIn(form as CompiledMessage).join()})`))];
  });
  return [...new Set(names)].sort();
}

function differs(id: string, translation: string): boolean {
  try {
    // An apostrophe in the English is never ICU's quotation mark.
    const [own, other] = [id.replaceAll("'", ""), translation].map((text) =>
      placeholdersIn(compileMessageOrThrow(text)).join(),
    );
    return own !== other;
  } catch {
    return true;
  }
}

/** Each message that is missing or stale, or whose placeholders are not those of the English. */
export function problemsIn(catalogue: Catalogue, files: readonly MarkedFile[]): string[] {
  const ids = new Set(files.flatMap(({ marks }) => marks.map(({ id }) => id)));
  return [
    ...[...ids].flatMap((id) => {
      const { translation, obsolete, extra } = catalogue[id] ?? {};
      if (!translation || obsolete) return [`Missing: ${id}`];
      if ((extra as { flags?: string[] } | undefined)?.flags?.includes("fuzzy")) return [`Stale: ${id}`];
      return differs(id, translation) ? [`Other placeholders: ${id}`] : [];
    }),
    ...Object.keys(catalogue).flatMap((id) => (ids.has(id) ? [] : [`Stale: ${id}`])),
  ];
}
