// Builds the library, the command and the site into dist/ and out/, unless they are up to date.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { BASE_PLACEHOLDER, filesIn, siteFiles, writeFiles } from "../cli/site-files.ts";
import { rateSheetSchema } from "../lib/sheets/json-schema.ts";
import { folderOf, type Locale } from "../lib/values/languages.ts";
import { Refusal } from "../lib/values/refusal.ts";
import { COMMAND, ROOT } from "./paths.ts";
import { OTHER_LOCALES, readCatalogue } from "./messages/catalogue.ts";
import { markedFiles } from "./messages/marks.ts";
import { translateAll, translating, type Sources } from "./messages/translate.ts";

const STAMP = "dist/build-id";
const TEMPLATE = "dist/site";
const SOURCES = [
  "app",
  "browser",
  "cli",
  "components",
  "lib",
  "locales",
  "public/samples",
  "rates",
  "scripts/messages",
];
const SETTINGS = [
  "package-lock.json",
  "next.config.js",
  "tsconfig.json",
  "tsconfig.lib.json",
  "scripts/build.ts",
  "scripts/next-as-modules.js",
  "public/icon.svg",
];

const IIS_TYPES = `<?xml version="1.0" encoding="UTF-8"?>
<configuration><system.webServer><staticContent>
${[".owrs", ".yaml"].map((type) => `  <remove fileExtension="${type}" /><mimeMap fileExtension="${type}" mimeType="text/yaml" />`).join("\n")}
</staticContent></system.webServer></configuration>
`;

function fingerprint(): string {
  const hash = createHash("sha256");
  for (const file of [
    ...SETTINGS,
    ...SOURCES.filter((folder) => existsSync(folder)).flatMap((folder) =>
      filesIn(folder).map((each) => join(folder, each)),
    ),
  ]) {
    hash.update(file).update(readFileSync(file));
  }
  return hash.digest("hex").slice(0, 16);
}

/** Tools write to standard error, which leaves standard output to `npm pack`. */
function runTool(script: string, args: string[], more: object = {}): void {
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", WATERBILL_BASE: BASE_PLACEHOLDER, ...more };
  execFileSync(process.execPath, [join("node_modules", script), ...args], { stdio: ["ignore", 2, 2], env });
}

/** The source in each language. */
type Editions = Map<Locale, Sources>;

const FOR_NODE = { bundle: true, format: "esm", platform: "node", packages: "external" } as const;

async function buildPackage(editions: Editions, sheets: object): Promise<void> {
  runTool("typescript/bin/tsc", ["--project", "tsconfig.lib.json"]);
  for (const [locale, sources] of editions) {
    const options = { ...FOR_NODE, plugins: [translating(sources)] };
    const outdir = locale === "en" ? "dist/cli" : `dist/cli-${locale}`;
    await build({ ...options, entryPoints: ["cli/main.ts"], outdir, splitting: true });
    if (locale !== "en")
      await build({ ...options, entryPoints: ["lib/in-one-language.ts"], outfile: `dist/lib/${locale}.js` });
  }
  writeFileSync(
    "dist/lib/translations.js",
    `${OTHER_LOCALES.map((locale) => `import * as ${locale} from "./${locale}.js";\n`).join("")}export const TRANSLATIONS = { ${OTHER_LOCALES.join(", ")} };\n`,
  );
  chmodSync(COMMAND, 0o755);
  writeFileSync("dist/sheets.json", JSON.stringify(sheets));
  writeFileSync("dist/rate-sheet.schema.json", JSON.stringify(rateSheetSchema(), null, 2));
}

/** Builds one language's pages into their folder. Scripts and other files are shared, and named by their content. */
function buildPages(locale: Locale, sources: Sources): void {
  const translated = join(ROOT, "dist/translated.json");
  writeFileSync(translated, JSON.stringify(sources));
  // Turbopack keeps most of zod and repeats shared code in each lazy chunk, which breaks the script budget.
  runTool("next/dist/bin/next", ["build", "--webpack"], { WATERBILL_TRANSLATED: translated });
  for (const file of filesIn("out")) {
    // Pages link with plain anchors, so the router's data files are never fetched.
    if (/\.txt$|^(404|_not-found)[\\/]/.test(file)) continue;
    cpSync(join("out", file), join(TEMPLATE, file.endsWith(".html") ? folderOf(locale) : "", file));
  }
  for (const path of ["out", translated]) rmSync(path, { recursive: true });
}

async function noSignalPage(sources: Sources): Promise<string> {
  const options = { ...FOR_NODE, write: false, plugins: [translating(sources)] };
  const { outputFiles = [] } = await build({ ...options, entryPoints: ["browser/no-signal.ts"] });
  const script = `data:text/javascript,${encodeURIComponent(outputFiles[0]?.text ?? "")}`;
  return ((await import(script)) as { default: string }).default;
}

async function buildSite(editions: Editions, names: readonly string[]): Promise<void> {
  const forBrowsers = { bundle: true, minify: true, target: "es2020" };
  await build({
    ...forBrowsers,
    entryPoints: ["browser/embed.ts"],
    outfile: "public/embed.js",
    define: { ESTIMATORS: JSON.stringify(names) },
  });
  const noSignal: Record<string, string> = {};
  for (const [locale, sources] of editions) {
    buildPages(locale, sources);
    noSignal[folderOf(locale)] = await noSignalPage(sources);
  }

  const pages = filesIn(TEMPLATE)
    .map((file) => encodeURI(file.replaceAll("\\", "/")))
    .filter((file) => !/^(\w+\/)?(embed[/.]|404\.)|^_next/.test(file));
  await build({
    ...forBrowsers,
    entryPoints: ["browser/service-worker.ts"],
    outfile: join(TEMPLATE, "sw.js"),
    define: { PAGES: JSON.stringify(pages), NO_SIGNAL: JSON.stringify(noSignal) },
  });
  // GitHub Pages drops folders that start with an underscore without this, and IIS serves no type that it is not told of.
  writeFileSync(join(TEMPLATE, ".nojekyll"), "");
  writeFileSync(join(TEMPLATE, "samples/web.config"), IIS_TYPES);
  writeFiles(siteFiles(TEMPLATE, ""), "out");
}

process.chdir(ROOT);
const id = fingerprint();
if (!existsSync("out/sw.js") || !existsSync(STAMP) || readFileSync(STAMP, "utf8") !== id) {
  // The sheets are read first, so that a faulty one leaves the last build standing.
  const { sheets, listed } = await import("../components/site/catalogue.ts").catch((error: unknown) => {
    console.error(error instanceof Refusal ? error.message : error);
    process.exit(1);
  });
  for (const folder of ["dist", "out"]) rmSync(folder, { recursive: true, force: true });
  const files = markedFiles();
  const editions: Editions = new Map([["en", translateAll(files)]]);
  for (const locale of OTHER_LOCALES) editions.set(locale, translateAll(files, await readCatalogue(locale)));
  await buildPackage(editions, sheets);
  await buildSite(
    editions,
    listed.map((estimator) => estimator.id),
  );
  writeFileSync(STAMP, id);
}
