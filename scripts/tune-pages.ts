import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn } from "../cli/site-files.ts";

/** Has V8 compile a whole script in the background while it downloads, instead of piecemeal on the main thread. */
const COMPILE_HINT = "//# allFunctionsCalledOnLoad\n";

/** Trims Next.js's export to what these pages use, and speeds up its start. */
export function tunePages(site: string): void {
  // Pages link with plain anchors, so the router's data files are never fetched.
  for (const file of filesIn(site)) if (file.endsWith(".txt")) rmSync(join(site, file));
  for (const twin of ["404", "_not-found"]) rmSync(join(site, twin), { recursive: true, force: true });

  for (const page of filesIn(site).filter((file) => file.endsWith(".html"))) {
    // The polyfills are for browsers too old to run the rest, yet would be kept offline by all.
    const html = readFileSync(join(site, page), "utf8");
    const [tag, script] = /<script src="[^"]*?(_next[^"]+)" noModule=""><\/script>/.exec(html) ?? [];
    if (!tag || !script) continue;
    writeFileSync(join(site, page), html.replace(tag, ""));
    rmSync(join(site, script), { force: true });
  }

  for (const script of filesIn(site).filter((file) => /^_next.*\.js$/.test(file))) {
    writeFileSync(join(site, script), COMPILE_HINT + readFileSync(join(site, script), "utf8"));
  }
}
