// Installs the locked dependencies when they are missing or out of date. It runs first, so it is plain JavaScript.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

const { dependencies, devDependencies } = readJson("package.json");
const locked = readJson("package-lock.json").packages;

const current = Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
  const folder = `node_modules/${name}`;
  return (
    existsSync(`${folder}/package.json`) &&
    readJson(`${folder}/package.json`).version === locked[folder]?.version
  );
});

// `npm pack --dry-run` and `npm install --global` pass their settings down, and this install must not inherit them.
if (!current)
  execSync("npm ci --include=dev --ignore-scripts --no-dry-run --no-global --no-audit --no-fund", {
    stdio: ["ignore", 2, 2],
  });
