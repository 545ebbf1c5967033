import { statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { posix, relative } from "node:path";
import { compileMessageOrThrow, type CompiledMessage } from "@lingui/message-utils/compileMessage";
import type { BuildOptions, Plugin } from "esbuild";
import type { Locale } from "../../lib/values/languages.ts";
import { ROOT } from "../paths.ts";
import { type Catalogue, catalogueFile, readCatalogue } from "./catalogue.ts";
import { type MarkedFile, markedFile } from "./marks.ts";

export { CATALOGUES } from "./catalogue.ts";

/** The same message with each placeholder named by its place among the values. */
function numbered(message: CompiledMessage, names: readonly string[]): CompiledMessage {
  return message.map((token) => {
    if (typeof token === "string") return token;
    const [name, type, forms = {}] = token;
    const at = String(names.indexOf(name));
    const inner = Object.entries(forms as object).flatMap(([key, form]) =>
      Array.isArray(form) ? [[key, numbered(form as CompiledMessage, names)] as const] : [],
    );
    return type ? [at, type, Object.fromEntries(inner)] : [at];
  });
}

/** The code around a message's values: a template where they keep their order, and otherwise a call of Lingui. */
function codeAround(message: CompiledMessage, count: number): string[] {
  const order = message.filter((token) => typeof token !== "string").map((token) => token.join());
  if (order.length !== count || order.some((name, at) => name !== String(at)))
    return [`translated(${JSON.stringify(message)}, `, ...Array<string>(count - 1).fill(", "), ")"];
  const parts = message.map((token) =>
    typeof token === "string" ? token.replace(/[`\\$]/g, "\\$&") : "${\0}",
  );
  return `\`${parts.join("")}\``.split("\0");
}

/** A file with its translation in place of each message. One that has none yet stays in English. */
export function translateFile({ path, source, marks }: MarkedFile, catalogue: Catalogue): string {
  const edits: [from: number, to: number, text: string][] = [];
  for (const { id, values, node } of marks) {
    const translation = catalogue[id]?.translation;
    if (!translation) continue;
    const message = numbered(
      compileMessageOrThrow(translation),
      values.map(({ name }) => name),
    );
    // Only the text between the values is replaced, since a value may hold a message of its own.
    codeAround(message, values.length).forEach((code, at) =>
      edits.push([
        values[at - 1]?.node.end ?? node.getStart(),
        values[at]?.node.getStart() ?? node.end,
        code,
      ]),
    );
  }
  const text = edits
    .sort(([one], [other]) => other - one)
    .reduce((so, [from, to, put]) => so.slice(0, from) + put + so.slice(to), source.text);
  const runtime = posix.relative(posix.dirname(path), "lib/values/translated.ts");
  return edits.some(([, , put]) => put === ")")
    ? `${text}\nimport { translated } from "./${runtime}";\n`
    : text;
}

let last: { version: string; catalogue: Promise<Catalogue> } | undefined;

/** A source file in another language. The catalogue is read again when it changes under a development server. */
export async function translate(file: string, text: string, locale: Locale): Promise<string> {
  const version = `${locale} ${statSync(catalogueFile(locale)).mtimeMs}`;
  if (last?.version !== version) last = { version, catalogue: readCatalogue(locale) };
  return translateFile(markedFile(relative(ROOT, file).replaceAll("\\", "/"), text), await last.catalogue);
}

/** esbuild's options for a Node program in a language. `loader.js` does the same for webpack. */
export function inLanguage(locale: Locale): BuildOptions {
  const plugin: Plugin = {
    name: "translate",
    setup: (build) =>
      build.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
        contents: await translate(path, await readFile(path, "utf8"), locale),
        loader: "ts",
      })),
  };
  const plugins = locale === "en" ? [] : [plugin];
  return { bundle: true, format: "esm", platform: "node", packages: "external", plugins };
}
