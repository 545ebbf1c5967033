import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

/** The site is built once with this in place of its folder, so that it can move without Next.js. */
export const BASE_PLACEHOLDER = "/__waterbill_base__";

/** Inline scripts carry Next.js's page data, and a rate file may be fetched from any host. */
export const CONTENT_SECURITY_POLICY =
  "default-src 'self'; script-src 'self' 'unsafe-inline'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; connect-src 'self' https: http:; object-src 'none'; base-uri 'none'; form-action 'self'";

export const TEXT_FILE = /\.(html|js|css|json|svg|txt|csv|owrs)$/;

/** Paths of all the files below a folder, relative to it. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .sort();
}

/** `basePath` is empty for the root of a host, or like `/water`. */
export function writeSite(template: string, destination: string, basePath: string): void {
  for (const file of filesIn(template)) {
    const [from, to] = [join(template, file), join(destination, file)];
    mkdirSync(dirname(to), { recursive: true });
    if (TEXT_FILE.test(file))
      writeFileSync(to, readFileSync(from, "utf8").replaceAll(BASE_PLACEHOLDER, basePath));
    else cpSync(from, to);
  }
}
