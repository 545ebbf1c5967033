import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { refuse } from "../../lib/values/refusal.ts";
import { type Call, WrongCall } from "../arguments.ts";
import { CONTENT_SECURITY_POLICY } from "../site-files.ts";
import { print } from "../terminal.ts";

// Commands are bundled into dist/cli.
const SITE = fileURLToPath(new URL("../../out", import.meta.url));

export async function run({
  flags: { port = process.env.PORT ?? "3000", host = "127.0.0.1" },
}: Call): Promise<number> {
  if (!/^\d{1,5}$/.test(port) || Number(port) > 65_535)
    throw new WrongCall("--port takes a number from 0 to 65535.");
  const notFound = readFileSync(join(SITE, "404.html"));
  const files = sirv(SITE, {
    gzip: true,
    etag: true,
    setHeaders: (response, path) =>
      response.setHeader(
        "Cache-Control",
        path.startsWith("/_next/static/") ? "public, max-age=31536000, immutable" : "no-cache",
      ),
    onNoMatch: (_, response) =>
      response.writeHead(404, { "Content-Type": "text/html; charset=utf-8" }).end(notFound),
  });
  const server = createServer((request, response) => {
    response.setHeader("Content-Security-Policy", CONTENT_SECURITY_POLICY);
    response.setHeader("X-Content-Type-Options", "nosniff");
    files(request, response);
  });
  try {
    await once(server.listen(Number(port), host), "listening");
  } catch (error) {
    refuse(
      "port",
      `Cannot listen on ${host}:${port} (${(error as NodeJS.ErrnoException).code}). Choose another with --port.`,
    );
  }
  print(
    `Waterbill is at http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`,
  );
  return 0;
}
