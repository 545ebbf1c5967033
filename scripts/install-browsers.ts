// Gets the browsers that the tests need. It uses Debian's packages only as root, and never calls sudo.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { findChromium, findFirefox } from "./browsers.ts";

function run(command: string): void {
  spawnSync(command, { shell: true, stdio: "inherit" });
}

function fromDebian(name: string): void {
  if (process.getuid?.() === 0 && existsSync("/etc/debian_version"))
    run(`apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${name}`);
}

if (!findChromium()) fromDebian("chromium-headless-shell");
if (!findChromium()) fromDebian("chromium");
if (!findChromium()) run("npx playwright install chromium");
if (!findFirefox()) fromDebian("firefox-esr");

if (!findChromium()) {
  console.error(
    "Chromium could not be installed. Install it, then put it on the PATH or name it in CHROMIUM.",
  );
  process.exitCode = 1;
}
