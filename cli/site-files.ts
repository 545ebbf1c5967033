import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

/** The site is built once with this in place of its folder, so that it can move without Next.js. */
export const BASE_PLACEHOLDER = "/__waterbill_base__";

/** Inline scripts carry Next.js's page data, a rate file may be fetched from any host, and the editor may frame a calculator to ask for its sheet. */
export const CONTENT_SECURITY_POLICY =
  "default-src 'self'; script-src 'self' 'unsafe-inline'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; connect-src 'self' https: http:; frame-src 'self' https: http:; object-src 'none'; base-uri 'none'; form-action 'self'";

const TEXT_FILE = /\.(html|js|css|json|svg|txt|csv|owrs)$/;

/** Paths of all the files below a folder, relative to it. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .sort();
}

/** Each of the site's files by its path, for a `basePath` that is empty or like `/water`. */
export function siteFiles(template: string, basePath: string): Map<string, Buffer> {
  return new Map(
    filesIn(template).map((file) => {
      const bytes = readFileSync(join(template, file));
      const moved =
        TEXT_FILE.test(file) && Buffer.from(bytes.toString().replaceAll(BASE_PLACEHOLDER, basePath));
      return [file.replaceAll("\\", "/"), moved || bytes];
    }),
  );
}

/** Each file is written whole or not at all, so that a host never serves half of one. */
export function writeFiles(files: ReadonlyMap<string, Buffer>, folder: string): void {
  for (const [file, bytes] of files) {
    const path = join(folder, file);
    const unfinished = `${path}.${process.pid}.part`;
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(unfinished, bytes, { flag: "wx" });
      renameSync(unfinished, path);
    } finally {
      rmSync(unfinished, { force: true });
    }
  }
}
