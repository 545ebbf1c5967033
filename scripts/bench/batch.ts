import { spawnSync } from "node:child_process";
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { COMMAND, ROOT, SANTA_MONICA } from "../paths.ts";
import { median, report } from "./figures.ts";

/** The fastest plain use of Papa Parse: the whole file at once, as arrays. */
const REWRITE =
  'const Papa = require("papaparse"), fs = require("fs"); fs.writeFileSync(1, Papa.unparse(Papa.parse(fs.readFileSync(process.argv[1], "utf8")).data));';
const PEAK_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

export function benchBatch(): void {
  if (!existsSync(SANTA_MONICA.reads)) return report("Batch pricing", "skipped: set OWRS_DATA");
  const folder = mkdtempSync(join(tmpdir(), "waterbill-"));

  function run(...args: string[]): { seconds: number; megabytes: number } {
    const output = openSync(join(folder, "output.csv"), "w");
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, ["--import", PEAK_MEMORY, ...args], {
      cwd: ROOT,
      stdio: ["ignore", output, "pipe"],
      encoding: "utf8",
    });
    const seconds = (performance.now() - start) / 1000;
    closeSync(output);
    if (status !== 0) throw new Error(stderr);
    return { seconds, megabytes: (Number(/peak (\d+)/.exec(stderr)?.[1]) * 1024) / 1e6 };
  }
  const batch = (file: string) => run(COMMAND, "batch", SANTA_MONICA.rates, file);
  const ratioOn = (file: string, rounds: number): number =>
    median(Array.from({ length: rounds }, () => batch(file).seconds / run("-e", REWRITE, file).seconds));

  const [header, ...rows] = gunzipSync(readFileSync(SANTA_MONICA.reads)).toString().trim().split("\n");
  const save = (name: string, body: readonly string[], times = 1): string => {
    writeFileSync(join(folder, name), `${header}\n${`${body.join("\n")}\n`.repeat(times)}`);
    return join(folder, name);
  };
  const different = rows.map((row, at) =>
    row.replace(/^([^,]*,[^,]*,\d+)/, `$1.${String(at).padStart(6, "0")}`),
  );
  const [real, tenfold] = [save("real.csv", rows), save("tenfold.csv", rows, 10)];

  const ratio = ratioOn(real, 7);
  report("Batch ÷ Papa Parse, Santa Monica", `${ratio.toFixed(2)}×`, { text: "1.5×", met: ratio <= 1.5 });
  const unlike = ratioOn(save("different.csv", different), 5);
  report("Batch ÷ Papa Parse, every row different", `${unlike.toFixed(2)}×`, {
    text: "3×",
    met: unlike <= 3,
  });
  const large = batch(tenfold);
  const perRow = large.seconds / 10 / batch(real).seconds;
  report("Time per row at ten times the rows", `${perRow.toFixed(2)}×`, {
    text: "level",
    met: perRow <= 1.1,
  });
  report("Peak memory at ten times the rows", `${large.megabytes.toFixed(0)} MB`, {
    text: "250 MB",
    met: large.megabytes < 250,
  });
  const { megabytes } = batch(save("different.csv", different, 10));
  report("Peak memory at ten times the rows, all different", `${megabytes.toFixed(0)} MB`, {
    text: "250 MB",
    met: megabytes < 250,
  });
  rmSync(folder, { recursive: true });
}
