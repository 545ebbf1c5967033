import { stampText } from "./dates.ts";

const UNCALCULATED =
  /<((?:\w+:)?)c\b([^<>]*)><\1f\b[^<>]*(?:\/>|>[^<]*<\/\1f>)(<\1v ?\/>|<\1v><\/\1v>)?<\/\1c>/g;
const DATE_OR_ERROR =
  /(\st=["'])([de])(["'][^<>]*>(?:<(?:\w+:)?f\b[^<>]*>(?:[^<]*<\/[^<>]*>)?)?\s*<(?:\w+:)?v>)([^<]*)/g;

/**
 * Turns into text the cells whose meaning SheetJS would lose: it gives 0 for a formula that was never calculated, knows
 * only the older errors, and makes a bare number of a date that has no format. Links and column widths can span a whole
 * sheet, which it would fill in cell by cell.
 */
export function preparedSheet(xml: string): string {
  return xml
    .replace(UNCALCULATED, (cell, prefix: string, attributes: string, value?: string) => {
      if (value && /\st=["']str/.test(attributes)) return cell;
      const untyped = attributes.replace(/\st=["']\w+["']/, "");
      return `<${prefix}c${untyped} t="str"><${prefix}v>#UNCALCULATED!</${prefix}v></${prefix}c>`;
    })
    .replace(
      DATE_OR_ERROR,
      (_, before: string, type: string, after: string, value: string) =>
        `${before}str${after}${type === "d" ? stampText(value) : value}`,
    )
    .replace(/<(?:\w+:)?hyperlink\s[^<>]*>/g, "")
    .replace(/(\smax=["'])\d{6,}/g, "$116384");
}
