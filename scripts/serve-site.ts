import { spawn } from "node:child_process";
import { once } from "node:events";
import { COMMAND } from "./paths.ts";

/** Runs `waterbill serve` on a free loopback port. */
export async function serveSite(command = COMMAND): Promise<{ origin: string; stop: () => void }> {
  const server = spawn(process.execPath, [command, "serve", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [said] = (await Promise.race([once(server.stdout, "data"), once(server, "exit")])) as unknown[];
  const origin = /http:\/\/[\d.:]+/.exec(String(said))?.[0];
  if (!origin) throw new Error("waterbill serve did not start.");
  return { origin, stop: () => void server.kill() };
}
