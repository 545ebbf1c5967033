// `npm run bench` prints every figure; `npm run bench -- batch typing` prints those parts alone.
import { cpus } from "node:os";
import { benchBatch } from "./batch.ts";
import { inBrowser } from "./browser.ts";
import { benchTyping } from "./keystrokes.ts";
import { benchLinks } from "./links.ts";
import { benchReadings } from "./readings.ts";
import { benchScripts } from "./script-size.ts";
import { benchSheets } from "./sheets.ts";
import { withStolenTime } from "./stolen-time.ts";

const PARTS = new Map<string, () => Promise<void> | void>([
  ["scripts", () => inBrowser(benchScripts)],
  ["links", () => inBrowser(benchLinks)],
  ["typing", () => inBrowser(benchTyping)],
  ["sheets", benchSheets],
  ["readings", benchReadings],
  // Last, since the disk stays busy with its large files for a while.
  ["batch", benchBatch],
]);

const asked = process.argv.length > 2 ? process.argv.slice(2) : [...PARTS.keys()];
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of asked) {
  const part = PARTS.get(name);
  if (!part) throw new Error(`There is no part called “${name}”. Use ${[...PARTS.keys()].join(", ")}.`);
  await withStolenTime(part);
}
