import { readFileSync } from "node:fs";

/** @type {Record<string, string> | undefined} */
let sources;

/**
 * A webpack loader. It swaps in the sources that the build has translated, and left in one JSON file.
 * @this {{ resourcePath: string, cacheable: (flag: boolean) => void, getOptions: () => { file: string } }}
 * @param {string} source
 */
export default function translate(source) {
  this.cacheable(false);
  sources ??= JSON.parse(readFileSync(this.getOptions().file, "utf8"));
  return sources?.[this.resourcePath] ?? source;
}
