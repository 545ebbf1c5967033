// Runs the built command.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { COMMAND } from "../../scripts/paths.ts";

export const folder = mkdtempSync(join(tmpdir(), "waterbill-"));
afterAll(() => rmSync(folder, { recursive: true }));

export const run = (args, env = {}, options = {}) =>
  spawnSync(process.execPath, [COMMAND, ...args], {
    encoding: "utf8",
    env: { ...process.env, ...env },
    maxBuffer: 1e8,
    ...options,
  });

export function saved(content, name = "file.csv") {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
