import type { BuildOptions } from "esbuild";
import { listed } from "../components/site/catalogue.ts";

/** How esbuild makes `embed.js`, which is no part of any page. */
export const EMBED_SCRIPT = {
  entryPoints: ["browser/embed.ts"],
  outfile: "public/embed.js",
  bundle: true,
  minify: true,
  target: "es2020",
  define: { ESTIMATORS: JSON.stringify(listed.map(({ id }) => id)) },
} satisfies BuildOptions;
