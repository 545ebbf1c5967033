import type * as Library from "./in-one-language.ts";
import type { Locale } from "./values/languages.ts";

/** The library in another language, which is loaded at the first call. */
export function libraryIn(locale: Exclude<Locale, "en">): typeof Library;
