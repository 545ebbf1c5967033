import { writeFileSync } from "node:fs";
import { join } from "node:path";

/** Where in `.next` the list is left, for the build to gather their licences. */
export const BUNDLED_FILES = "bundled-files.json";

/**
 * The parts of webpack that are used here. Next.js ships it without its types.
 * @typedef {{ modules?: Module[], nameForCondition(): string | null }} Module
 * @typedef {{ chunks: Set<object>, chunkGraph: { getChunkModules(chunk: object): Module[] } }} Compilation
 * @typedef {{ tap(name: string, listener: (compilation: Compilation) => void): void }} Hook
 */

/**
 * The source files of a module, which may have been joined from several.
 * @param {Module} module
 * @returns {string[]}
 */
function sourcesOf(module) {
  return module.modules?.flatMap(sourcesOf) ?? [module.nameForCondition() ?? []].flat();
}

/**
 * A webpack plugin that lists the source files which end up in a chunk, and none that was shaken out.
 * @param {{ outputPath: string, hooks: { afterEmit: Hook } }} compiler
 */
export function listBundledFiles(compiler) {
  compiler.hooks.afterEmit.tap("listBundledFiles", ({ chunks, chunkGraph }) => {
    const files = [...chunks].flatMap((chunk) => chunkGraph.getChunkModules(chunk).flatMap(sourcesOf));
    writeFileSync(join(compiler.outputPath, BUNDLED_FILES), JSON.stringify([...new Set(files)]));
  });
}
