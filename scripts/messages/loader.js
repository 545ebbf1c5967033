import { tsImport } from "tsx/esm/api";

/** @type {Promise<typeof import("./translate.ts")>} */
const translator = tsImport("./translate.ts", import.meta.url);

/**
 * A webpack loader, which puts a source file's messages into another language.
 * @this {{ resourcePath: string, getOptions: () => { locale: "es" }, addContextDependency: (folder: string) => void }}
 * @param {string} source
 */
export default async function load(source) {
  const { CATALOGUES, translate } = await translator;
  for (const folder of [CATALOGUES, import.meta.dirname]) this.addContextDependency(folder);
  return translate(this.resourcePath, source, this.getOptions().locale);
}
