import { join, posix } from "node:path";
import { compileMessageOrThrow, type CompiledMessage } from "@lingui/message-utils/compileMessage";
import type { Plugin } from "esbuild";
import ts from "typescript";
import { ROOT } from "../paths.ts";
import type { Catalogue } from "./catalogue.ts";
import type { MarkedFile } from "./marks.ts";

/** Source files in another language, by their whole paths. */
export type Sources = Record<string, string>;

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

/** The English needs no more than its templates, which leaves a bundler free to drop what only other languages use. */
function untagged({ source, marks }: MarkedFile): string {
  const tags = marks.flatMap(({ node }) => (ts.isTaggedTemplateExpression(node) ? node.tag.getStart() : []));
  return tags.sort((a, b) => b - a).reduce((text, at) => text.slice(0, at) + text.slice(at + 1), source.text);
}

export function translateAll(files: readonly MarkedFile[], catalogue?: Catalogue): Sources {
  return Object.fromEntries(
    files.map((file) => [join(ROOT, file.path), catalogue ? translateFile(file, catalogue) : untagged(file)]),
  );
}

/** Gives esbuild those sources. `loader.js` does the same for webpack. */
export function translating(sources: Sources): Plugin {
  return {
    name: "translate",
    setup: (build) =>
      build.onLoad({ filter: /\.ts$/ }, ({ path }) =>
        sources[path] ? { contents: sources[path], loader: "ts" } : undefined,
      ),
  };
}
