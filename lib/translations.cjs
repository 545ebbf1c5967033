// Run from source, the library builds another language when it is first asked for one. In the package, the build has
// replaced this file with one that only requires what it has built already.
const { execFileSync } = require("node:child_process");
const { rmSync } = require("node:fs");
const { join } = require("node:path");

const root = join(__dirname, "..");
const built = new Map();

exports.libraryIn = (locale) => {
  if (!built.has(locale)) {
    const file = join(root, "node_modules/.cache", `waterbill-${locale}-${process.pid}.cjs`);
    execFileSync(process.execPath, ["--import", "tsx", "scripts/messages/library.ts", locale, file], {
      cwd: root,
    });
    built.set(locale, require(file));
    rmSync(file);
  }
  return built.get(locale);
};
