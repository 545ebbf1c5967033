import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/browsers.ts";

export default defineConfig({
  testDir: "tests",
  testMatch: "*.spec.ts",
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 10_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: { launchOptions: { executablePath: findChromium() }, serviceWorkers: "block" },
});
