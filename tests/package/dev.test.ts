import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test, vi } from "vitest";

test("the development server has both languages and the embed script", { timeout: 240_000 }, async () => {
  const env = { ...process.env, NODE_ENV: "development", PORT: "0" };
  const server = spawn(process.execPath, ["--import", "tsx", "scripts/dev.ts"], { env });
  onTestFinished(async () => {
    server.kill();
    await once(server, "exit");
  });
  let said = "";
  server.stdout.on("data", (text) => (said += text));
  const [, origin] = await vi.waitUntil(() => /Waterbill is at (\S+)/.exec(said), 60_000);
  const fetched = async (path) => (await fetch(origin + path)).text();

  expect(await fetched("/vernon/")).toContain("Example total for the year");
  expect(await fetched("/es/vernon/")).toContain("Asignación");
  expect(await fetched("/embed.js")).toContain("waterbill:total");
});
