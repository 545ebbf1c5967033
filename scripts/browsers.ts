import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

function onPath(...names: string[]): string[] {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name)));
}

/** `CHROMIUM` if it is set, or else a Chromium on the PATH, or else Playwright's own. */
export function findChromium(): string | undefined {
  // The headless shell comes first: with no window around the page, it is lighter and measures more steadily.
  const installed = onPath("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");
  return process.env.CHROMIUM ?? [...installed, chromium.executablePath()].find((path) => existsSync(path));
}

/** `FIREFOX` if it is set, or else a Firefox on the PATH or where macOS and Windows install it. */
export function findFirefox(): string | undefined {
  const installed = [
    ...onPath("firefox-esr", "firefox"),
    "/Applications/Firefox.app/Contents/MacOS/firefox",
    join(process.env.ProgramFiles ?? "", "Mozilla Firefox/firefox.exe"),
  ];
  return process.env.FIREFOX ?? installed.find((path) => existsSync(path));
}
