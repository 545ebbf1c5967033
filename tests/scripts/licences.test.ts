import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { licencesOf } from "../../scripts/licences.ts";

const folder = mkdtempSync(join(tmpdir(), "waterbill-"));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(file, text = "") {
  const path = join(folder, "node_modules", file);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

test("a package gives its licence and notice once, with that of a package copied into it", () => {
  saved("@a/outer/package.json", '{ "version": "1.2.3" }');
  saved("@a/outer/LICENSE.md", "Outer terms");
  saved("@a/outer/NOTICE", "Outer notice");
  saved("@a/outer/copied/inner/LICENSE", "Inner terms");
  saved("@a/outer/copied/unused/LICENSE", "Unused terms");
  const text = licencesOf("Own terms", [
    saved("@a/outer/a.js"),
    saved("@a/outer/copied/inner/b.js"),
    "lib/index.ts",
  ]);
  expect(text.split(/\n+/).filter((line) => /^(@|\w+ (terms|notice))/.test(line))).toEqual([
    "Own terms",
    "@a/outer 1.2.3",
    "Outer terms",
    "Outer notice",
    "@a/outer/copied/inner",
    "Inner terms",
  ]);
});

test("a package with no licence stops the build", () => {
  saved("bare/package.json", '{ "version": "1.0.0" }');
  expect(() => licencesOf("", [saved("bare/index.js")])).toThrow("bundles bare, which ships no licence file");
});
