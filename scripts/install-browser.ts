// Makes sure that the browser tests have a Chromium.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { findChromium } from "./chromium.ts";

const sudo = process.getuid?.() === 0 ? "" : "sudo -n ";
const fromDebian = ["chromium-headless-shell", "chromium"].map(
  (name) =>
    `${sudo}apt-get update -qq && ${sudo}env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${name}`,
);
const fromPlaywright = "npx playwright install chromium";

for (const command of existsSync("/etc/debian_version")
  ? [...fromDebian, fromPlaywright]
  : [fromPlaywright]) {
  if (!findChromium()) spawnSync(command, { shell: true, stdio: "inherit" });
}
if (!findChromium()) {
  console.error(
    "Chromium could not be installed. Install it, then put it on the PATH or name it in CHROMIUM.",
  );
  process.exitCode = 1;
}
