import { refuse } from "../../values/refusal.ts";
import { t } from "../../values/words.ts";

const TABLE_TAG = /<(\/?)(table|tr|td|th)\b[^<>]*>/gi;
/** Those tags by their first letters, in capitals where they open: tables, of rows, of cells. */
const REGULAR = /^(T(R(Cc)*r?)*t)+$/;

function outline(html: string): string {
  const letters = Array.from(html.matchAll(TABLE_TAG), ([, closing, name = ""]) => {
    const letter = { table: "t", tr: "r" }[name.toLowerCase()] ?? "c";
    return closing ? letter : letter.toUpperCase();
  });
  // Each run is cut to one, which keeps the pattern's work small.
  return letters
    .join("")
    .replace(/Cc(?=Cc)/g, "")
    .replace(/RCcr(?=RCcr)/g, "");
}

/** SheetJS knows few of HTML's named characters, and none of its numbered ones. */
function decodeCharacters(html: string): string {
  const accents = {
    acute: "\u0301",
    grave: "\u0300",
    circ: "\u0302",
    tilde: "\u0303",
    uml: "\u0308",
    cedil: "\u0327",
  };
  const markup: Record<string, string> = { "<": "&lt;", ">": "&gt;", "&": "&amp;" };
  return html
    .replace(/&#(\d{1,5}|x[\da-f]{1,5});/gi, (_, code: string) => {
      const character = String.fromCodePoint(Number(`0${code}`));
      return markup[character] ?? character;
    })
    .replace(
      /&([a-zA-Z])(acute|grave|circ|tilde|uml|cedil);/g,
      (_, letter: string, name: keyof typeof accents) => (letter + accents[name]).normalize(),
    )
    .replace(/&sup([23]);/g, "$1");
}

/** A web page from its first table on. SheetJS would run together the cells of nested or unclosed tables. */
export function plainTables(source: string): string {
  const html = source.replace(/<!--[^]*?(-->|$)/g, "");
  if (!/<t[dh]\b/i.test(html) || !REGULAR.test(outline(html)))
    refuse(
      "file",
      t`This file is a web page or XML, and holds no plain table. Open it in a spreadsheet, and save it as .xlsx or as “CSV UTF-8”.`,
    );
  // It also passes over a row in which anything comes before the first cell, and drops the space before a tag.
  const tables = html
    .slice(html.search(/<table\b/i))
    .replace(/<br\b[^<>]*>/gi, " ")
    .replace(/<(?!\/?(?:table|tr|td|th)\b)[^<>]*>/gi, "");
  return `<html>${decodeCharacters(tables)}`;
}
