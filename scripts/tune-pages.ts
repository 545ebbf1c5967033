import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BASE_PLACEHOLDER, filesIn } from "../cli/site-files.ts";
import { estimators, folderOf } from "../lib/tariffs/index.ts";

/** Has V8 compile a whole script in the background while it downloads, instead of piecemeal on the main thread. */
const COMPILE_HINT = "//# allFunctionsCalledOnLoad\n";
const POLYFILLS = /<script src="[^"]*?(_next[^"]+)" noModule=""><\/script>/;
const SCRIPT = /<script src="([^"]+)"[^>]*><\/script>/g;
const STYLESHEET = '<link rel="stylesheet"';
const SCRIPT_PRELOAD = /<link rel="preload" as="script"[^>]*>/g;

function rewrite(file: string, change: (text: string) => string): void {
  writeFileSync(file, change(readFileSync(file, "utf8")));
}

/** The chunk that `loadEstimator` names after the estimator's folder. */
function tariffScript(files: readonly string[], id: string): string {
  const name = `tariff-${folderOf(id)?.replaceAll("/", "-")}-estimator-ts.`;
  const file = files.find((each) => each.includes(name));
  if (!file) throw new Error(`The build has no script called ${name}*.js.`);
  return `${BASE_PLACEHOLDER}/${file.replaceAll("\\", "/")}`;
}

/** Hands a page's scripts to `browser/start.ts`. Naming the tariff's too saves it a round trip of its own. */
function withStarter(html: string, starter: string, tariff: string): string {
  const scripts = [...html.matchAll(SCRIPT)].map(([, address]) => address);
  if (scripts.length === 0 || !html.includes(STYLESHEET))
    throw new Error("Next.js's script and style tags were not recognised.");
  // They stay tags, so that tools which copy or check a site still find them.
  const tags = [tariff, ...scripts].map(
    (address) => `<script src="${address}" type="text/waiting"></script>`,
  );
  // After the stylesheet, the starter would not run until that had arrived.
  return html
    .replace(SCRIPT, "")
    .replace(SCRIPT_PRELOAD, "")
    .replace(STYLESHEET, () => `${tags.join("")}<script>${starter}</script>${STYLESHEET}`);
}

/** Trims Next.js's export to what these pages use, and speeds up its start. `starter` is the built `browser/start.ts`. */
export function tunePages(site: string, starter: string): void {
  // Pages link with plain anchors, so the router's data files are never fetched.
  for (const file of filesIn(site)) if (file.endsWith(".txt")) rmSync(join(site, file));
  for (const twin of ["404", "_not-found"]) rmSync(join(site, twin), { recursive: true, force: true });

  for (const page of filesIn(site).filter((file) => file.endsWith(".html"))) {
    // The polyfills are for browsers too old to run the rest, yet would be kept offline by all.
    rewrite(join(site, page), (html) =>
      html.replace(POLYFILLS, (_, script: string) => {
        rmSync(join(site, script), { force: true });
        return "";
      }),
    );
  }

  const scripts = filesIn(site).filter((file) => /^_next.*\.js$/.test(file));
  for (const script of scripts) rewrite(join(site, script), (code) => COMPILE_HINT + code);

  for (const { id } of estimators) {
    for (const folder of [id, `embed/${id}`])
      rewrite(join(site, folder, "index.html"), (html) =>
        withStarter(html, starter, tariffScript(scripts, id)),
      );
  }
}
