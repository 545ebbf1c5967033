import { folderOf, type Locale } from "@/lib/values/languages.ts";
import { LOCALE } from "@/lib/values/words.ts";

/** A file on this site, which may be hosted in a sub-folder. */
export function filePath(path: string): string {
  return `${process.env.WATERBILL_BASE}${path}`;
}

/** A page, in this page's language unless another is given. */
export function sitePath(path: string, locale: Locale = LOCALE): string {
  return filePath(`/${folderOf(locale)}${path.slice(1)}`);
}

/** This page's path, whatever its language. */
export function pathOfPage(): string {
  return location.pathname.slice(sitePath("/").length - 1);
}
