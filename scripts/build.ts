// Builds the library, the command and the site into dist/ and out/, unless they are up to date.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { BASE_PLACEHOLDER, filesIn, siteFiles, writeFiles } from "../cli/site-files.ts";
import { rateSheetSchema } from "../lib/sheets/json-schema.ts";
import type { Catalogue } from "../lib/sheets/listed.ts";
import { Refusal } from "../lib/values/refusal.ts";
import { COMMAND, ROOT } from "./paths.ts";

const STAMP = "dist/build-id";
const TEMPLATE = "dist/site";
const SOURCES = ["app", "browser", "cli", "components", "lib", "public/samples", "rates"];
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
function runTool(script: string, ...args: string[]): void {
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", WATERBILL_BASE: BASE_PLACEHOLDER };
  execFileSync(process.execPath, [join("node_modules", script), ...args], { stdio: ["ignore", 2, 2], env });
}

function buildPackage(catalogue: Catalogue): void {
  runTool("typescript/bin/tsc", "--project", "tsconfig.lib.json");
  buildSync({
    entryPoints: ["cli/main.ts"],
    outdir: "dist/cli",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    packages: "external",
  });
  chmodSync(COMMAND, 0o755);
  writeFileSync("dist/catalogue.json", JSON.stringify(catalogue));
  writeFileSync("dist/rate-sheet.schema.json", JSON.stringify(rateSheetSchema(), null, 2));
}

function buildSite(names: readonly string[]): void {
  const forBrowsers = { bundle: true, minify: true, target: "es2020" };
  buildSync({
    ...forBrowsers,
    entryPoints: ["browser/embed.ts"],
    outfile: "public/embed.js",
    define: { ESTIMATORS: JSON.stringify(names) },
  });
  // Turbopack keeps most of zod and repeats shared code in each lazy chunk, which breaks the script budget.
  runTool("next/dist/bin/next", "build", "--webpack");
  renameSync("out", TEMPLATE);
  // Pages link with plain anchors, so the router's data files are never fetched.
  for (const file of filesIn(TEMPLATE)) if (file.endsWith(".txt")) rmSync(join(TEMPLATE, file));
  for (const twin of ["404", "_not-found"]) rmSync(join(TEMPLATE, twin), { recursive: true, force: true });

  const pages = filesIn(TEMPLATE)
    .map((file) => encodeURI(file.replaceAll("\\", "/")))
    .filter((file) => !/^(embed|404|_next)/.test(file));
  const define = { PAGES: JSON.stringify(pages) };
  buildSync({
    ...forBrowsers,
    entryPoints: ["browser/service-worker.ts"],
    outfile: join(TEMPLATE, "sw.js"),
    define,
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
  const { catalogue, listed } = await import("../components/site/catalogue.ts").catch((error: unknown) => {
    console.error(error instanceof Refusal ? error.message : error);
    process.exit(1);
  });
  for (const folder of ["dist", "out"]) rmSync(folder, { recursive: true, force: true });
  buildPackage(catalogue);
  buildSite(listed.map((estimator) => estimator.id));
  writeFileSync(STAMP, id);
}
