// Writes the library in another language: `tsx scripts/messages/library.ts LOCALE FILE`.
import { build } from "esbuild";
import type { Locale } from "../../lib/values/languages.ts";
import { ROOT } from "../paths.ts";
import { inLanguage } from "./translate.ts";

const [locale, outfile] = process.argv.slice(2);
await build({
  ...inLanguage(locale as Locale),
  absWorkingDir: ROOT,
  entryPoints: ["lib/in-one-language.ts"],
  outfile,
  // `estimate` is synchronous, and only CommonJS can be loaded on demand without waiting.
  format: "cjs",
});
