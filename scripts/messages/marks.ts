import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { filesIn } from "../../cli/site-files.ts";
import { ROOT } from "../paths.ts";

const FOLDERS = ["app", "browser", "cli", "components", "lib"];

/** One use of `t` or `tn`. */
export interface Mark {
  /** The English message, in ICU MessageFormat. */
  id: string;
  /** Its values in order, each with the name that it has in the message. */
  values: { name: string; node: ts.Expression }[];
  node: ts.Node;
}

/** What a translator would call a value: `saving`, for `formatMoney(saving)`. */
function nameOf(node: ts.Node): string {
  if (ts.isIdentifier(node)) return node.text;
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  if (ts.isCallExpression(node)) {
    const callee = node.expression;
    return nameOf(ts.isPropertyAccessExpression(callee) ? callee.expression : (node.arguments[0] ?? callee));
  }
  if (ts.isBinaryExpression(node)) return nameOf(node.left);
  return ts.isElementAccessExpression(node) ? nameOf(node.expression) : "value";
}

function markOf(node: ts.Node): Mark | undefined {
  if (ts.isTaggedTemplateExpression(node) && node.tag.getText() === "t") {
    const { template } = node;
    if (!ts.isTemplateExpression(template)) return { id: template.text, values: [], node };
    const mark: Mark = { id: template.head.text, values: [], node };
    for (const [at, { expression, literal }] of template.templateSpans.entries()) {
      const plain = nameOf(expression);
      const name = mark.values.some((value) => value.name === plain) ? plain + String(at + 1) : plain;
      mark.values.push({ name, node: expression });
      mark.id += `{${name}}${literal.text}`;
    }
    return mark;
  }
  if (!ts.isCallExpression(node) || node.expression.getText() !== "tn") return undefined;
  const [count, one, other, ...rest] = node.arguments;
  if (!count || !one || !other || !ts.isStringLiteral(one) || !ts.isStringLiteral(other))
    throw new Error(`Give tn its two forms as plain strings: ${node.getText()}`);
  const places = [...(one.text + other.text).matchAll(/\{(\d)\}/g)].map(([, place]) => Number(place));
  if (places.some((place) => place < 1 || place > rest.length))
    throw new Error(`Give tn a value for each placeholder: ${node.getText()}`);
  return {
    id: `{count, plural, one {${one.text}} other {${other.text}}}`,
    values: [count, ...rest].map((value, at) => ({ name: at === 0 ? "count" : String(at), node: value })),
    node,
  };
}

export interface MarkedFile {
  /** From the project's root, with forward slashes. */
  path: string;
  source: ts.SourceFile;
  marks: Mark[];
}

export function markedFile(path: string, text: string): MarkedFile {
  const source = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const marks: Mark[] = [];
  (function visit(node: ts.Node): void {
    const mark = markOf(node);
    if (mark) marks.push(mark);
    ts.forEachChild(node, visit);
  })(source);
  return { path, source, marks };
}

/** Every source file that has a message. */
export function markedFiles(): MarkedFile[] {
  return FOLDERS.flatMap((folder) =>
    filesIn(join(ROOT, folder)).map((file) => `${folder}/${file.replaceAll("\\", "/")}`),
  )
    .filter((path) => /\.tsx?$/.test(path))
    .sort()
    .map((path) => markedFile(path, readFileSync(join(ROOT, path), "utf8")))
    .filter(({ marks }) => marks.length > 0);
}
