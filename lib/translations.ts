import type * as Library from "./in-one-language.ts";

/** The library in each other language. The build puts them here. */
export const TRANSLATIONS: Readonly<Partial<Record<string, typeof Library>>> = {};
