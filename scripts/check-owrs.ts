// Checks the built package against a folder of public OWRS data, which is read in place.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { estimate, type Inputs, readOwrs } from "../lib/index.ts";
import { COMMAND, OWRS_DATA, SANTA_MONICA } from "./paths.ts";

const LEAST_OPENED = 484;
const failures: string[] = [];
let passed = 0;

function check(holds: boolean, failure: string): void {
  if (holds) passed++;
  else failures.push(failure);
}

const corpus = join(OWRS_DATA, "corpus");
const files = new Map(
  readdirSync(corpus).map((name) => [name, readOwrs(readFileSync(join(corpus, name), "utf8"))]),
);
for (const [name, read] of files) {
  if (!read.ok)
    check(
      read.problems.every(({ line }) => line),
      `${name} is refused without a line`,
    );
  else {
    const example = estimate(read.estimator, read.estimator.example("2026-01-01"));
    check(
      example.ok || example.problems.every(({ line }) => line),
      `${name} opens on an example that is refused: ${JSON.stringify(example)}`,
    );
  }
}
const opened = [...files.values()].filter(({ ok }) => ok).length;
check(opened >= LEAST_OPENED, `only ${opened} files open`);
console.log(`${opened} of ${files.size} files open`);

// Its second charge repeats the water's keys: 15.11 + 16.50 + 59.89 for water + 7.61.
const trabuco = files.get("trabuco-canyon-water-district--01-01-2018.owrs");
const home = { cust_class: "RESIDENTIAL_SINGLE", usage_ccf: 20, meter_size: "5/8", pressure_zone: 1 };
const paired = trabuco?.ok ? estimate(trabuco.estimator, home) : undefined;
check(paired?.ok === true && paired.estimate.total === "99.11", "Trabuco does not come to 99.11");

// prettier-ignore
const EXPECTED_NOTES: [file: RegExp, note: RegExp | undefined][] = [
  [/^(rancho-california|san-juan-capistrano)/, undefined],
  [/egws-2017-01-01/, /^Line 49: .*customer class/],
  [/oceanside-2017-01-01/, /^Line 205: .*multiplied/],
  [/^lamont/, /^Line 51: No field defines “flat_rate”/],
];
for (const [name, read] of files) {
  for (const [, note] of EXPECTED_NOTES.filter(([file]) => file.test(name))) {
    check(
      read.ok &&
        (note
          ? [...read.errors, ...read.doubts].some(({ message }) => note.test(message))
          : read.errors.length === 0),
      `${name} ${note ? `lacks the note ${String(note)}` : "has an error"}`,
    );
  }
}

const bills = readFileSync(join(OWRS_DATA, "bills.jsonl"), "utf8").trim().split("\n");
const before = passed;
for (const line of bills) {
  const { file, inputs, expect } = JSON.parse(line) as {
    file: string;
    inputs: Inputs;
    expect: { total: string };
  };
  const read = files.get(file);
  const result = read?.ok ? estimate(read.estimator, inputs) : read;
  const got = result?.ok ? result.estimate.total : JSON.stringify(result?.problems);
  check(got === expect.total, `${file} ${JSON.stringify(inputs)}: expected ${expect.total}, got ${got}`);
}
console.log(`${passed - before} of ${bills.length} reference bills match`);

const folder = mkdtempSync(join(tmpdir(), "waterbill-"));
writeFileSync(join(folder, "reads.csv"), gunzipSync(readFileSync(SANTA_MONICA.reads)));
const run = spawnSync(process.execPath, [COMMAND, "batch", SANTA_MONICA.rates, join(folder, "reads.csv")], {
  encoding: "utf8",
  maxBuffer: 1e9,
});
rmSync(folder, { recursive: true });
const rows = run.stdout.trim().split("\n").slice(1);
const cents = rows.reduce((total, row) => total + BigInt(row.split(",").at(-2)?.replace(".", "") ?? 0), 0n);
check(
  run.status === 0 && rows.length === 217_256 && cents === 7_659_850_741n,
  `Santa Monica came to ${cents} cents over ${rows.length} rows: ${run.stderr}`,
);
console.log(run.stderr.trim());

for (const failure of failures.slice(0, 30)) console.error(failure);
console.log(`${passed} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
