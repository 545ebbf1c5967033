import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn } from "../cli/site-files.ts";

/** What the build writes, and what it never reads. Anything else counts, so that a new file cannot be missed. */
const NOT_INPUTS =
  /^(\.git|\.next|node_modules|dist|out|test-results|tests|docs|next-env\.d\.ts|public[\\/]embed\.js|.*\.(md|tgz))$/;

/** A hash of every file in the project that could change the build. */
export function fingerprint(root: string): string {
  const files = readdirSync(root, { withFileTypes: true })
    .filter(({ name }) => !NOT_INPUTS.test(name))
    .flatMap((entry) => {
      if (entry.isDirectory()) return filesIn(join(root, entry.name)).map((file) => join(entry.name, file));
      return entry.isFile() ? [entry.name] : [];
    })
    .filter((file) => !NOT_INPUTS.test(file));
  const hash = createHash("sha256");
  for (const file of files.sort()) hash.update(file).update(readFileSync(join(root, file)));
  return hash.digest("hex").slice(0, 16);
}
