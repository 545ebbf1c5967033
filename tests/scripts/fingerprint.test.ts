import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { fingerprint } from "../../scripts/fingerprint.ts";

const root = mkdtempSync(join(tmpdir(), "waterbill-"));
afterAll(() => rmSync(root, { recursive: true }));

test.each([
  ["postcss.config.js", true],
  ["package.json", true],
  [".env.production", true],
  ["scripts/paths.ts", true],
  ["public/logo.png", true],
  ["a-new-folder/file.ts", true],
  ["public/embed.js", false],
  ["dist/build-id", false],
  ["tests/a.test.ts", false],
  ["README.md", false],
])("a new or changed %s rebuilds: %s", (file, rebuilds) => {
  mkdirSync(dirname(join(root, file)), { recursive: true });
  for (const text of ["new", "changed"]) {
    const before = fingerprint(root);
    writeFileSync(join(root, file), text);
    expect(fingerprint(root) !== before).toBe(rebuilds);
  }
});
