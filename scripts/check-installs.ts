// Installs the package outside the checkout, from a tarball and from the last commit, and uses it as a customer would.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  copyFileSync,
  existsSync,
  readFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "./paths.ts";
import { serveSite } from "./serve-site.ts";

const PROGRAM = `import { type Estimate, estimate, estimators, readOwrs } from "waterbill";
const result = estimate("vernon", { allocation: 1, use: "6,000" });
const bill: Estimate | undefined = result.ok ? result.estimate : undefined;
// @ts-expect-error The types are real ones, in which a total is text.
const wrong: number | undefined = bill?.total;
console.log(wrong, estimators.length > 0, readOwrs("rate_structure: {HOME: {bill: 1}}").ok);
`;

const NEW_YEAR = `{ format: waterbill-rates, version: 1, publisher: Example,
  updates: [{ estimator: whitevale, from: 2099-01-01, document: Bylaw No. 1, rates: { base: 987 } }] }`;

function run(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

/** On Windows, `npm` is a batch file that cannot be spawned without a shell, so this runs npm's own script. */
function npm(cwd: string, ...args: string[]): string {
  assert.ok(process.env.npm_execpath, "Run this with “npm run test:install”.");
  return run(cwd, process.execPath, process.env.npm_execpath, ...args);
}

function waterbill(project: string, ...args: string[]): string {
  return npm(project, "exec", "--no", "--", "waterbill", ...args);
}

async function check(project: string, source: string): Promise<void> {
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "type": "module", "private": true }');
  writeFileSync(join(project, "use.ts"), PROGRAM);
  npm(project, "install", "--no-audit", "--no-fund", source);

  run(
    project,
    process.execPath,
    join(ROOT, "node_modules/typescript/bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "use.ts",
  );
  assert.equal(run(project, process.execPath, "use.js").trim(), "579.40 true true");

  assert.ok(existsSync(join(project, "node_modules/waterbill/dist/rate-sheet.schema.json")));
  waterbill(project, "site", "public");
  for (const file of ["embed.js", "vernon/index.html"])
    assert.ok(existsSync(join(project, "public", file)), file);

  const { origin, stop } = await serveSite(join(project, "node_modules/waterbill/dist/cli/main.js"));
  try {
    const page = await (await fetch(`${origin}/vernon/`)).text();
    assert.match(page, /\$579\.40/);
    assert.equal((await fetch(origin + (/<script src="([^"]+)"/.exec(page)?.[1] ?? "/none"))).status, 200);
  } finally {
    stop();
  }
}

/** The last commit, with a new utility and a new year in its rates folder. */
function forkWithSheets(fork: string): string {
  run(ROOT, "git", "clone", "--quiet", ROOT, fork);
  copyFileSync(join(ROOT, "tests/sheets/oshkosh-wi.yaml"), join(fork, "rates/install-check.yaml"));
  writeFileSync(join(fork, "rates/install-check-year.yaml"), NEW_YEAR);
  run(fork, "git", "add", "rates");
  run(
    fork,
    "git",
    "-c",
    "user.name=Check",
    "-c",
    "user.email=check@example.org",
    "commit",
    "--quiet",
    "--message",
    "Add sheets",
  );
  return fork;
}

function checkSheets(project: string): void {
  const page = (path: string): string => readFileSync(join(project, "public", path, "index.html"), "utf8");
  assert.match(page(""), /href="\/install-check\/"[^>]*>City of Oshkosh/);
  assert.match(page("embed/install-check"), /\$178\.92/);
  assert.match(page("whitevale"), /<option value="2099"/);
  assert.match(page("rates/whitevale"), /\$987\.00/);
  assert.match(waterbill(project, "estimate", "whitevale", "year=2099"), /\$987\.00/);
}

const folder = mkdtempSync(join(tmpdir(), "waterbill-"));
try {
  npm(ROOT, "pack", "--silent", "--pack-destination", folder);
  await check(join(folder, "from-tarball"), join(folder, readdirSync(folder)[0] ?? ""));
  console.log("The tarball installs and works.");
  await check(join(folder, "from-git"), `git+${pathToFileURL(forkWithSheets(join(folder, "fork"))).href}`);
  checkSheets(join(folder, "from-git"));
  console.log("The git URL installs and works, with the sheets in its rates folder.");
} finally {
  rmSync(folder, { recursive: true });
}
