import { existsSync, readFileSync } from "node:fs";

/**
 * A webpack loader. Next.js ships its browser code twice, as CommonJS and as ES modules, and bundles the first, from
 * which nothing unused can be dropped. This gives webpack the second, under the paths that Next.js's manifests expect.
 * @this {{ resourcePath: string }}
 * @param {string} source
 */
export default function nextAsModules(source) {
  const twin = this.resourcePath.replace(/(node_modules[\\/]next[\\/]dist)([\\/])/, "$1$2esm$2");
  return existsSync(twin) ? readFileSync(twin, "utf8") : source;
}
