import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import compression from "compression";
import serveStatic from "serve-static";
import { findLocale, folderOf } from "../../lib/values/languages.ts";
import { refuse } from "../../lib/values/refusal.ts";
import { type Call, WrongCall } from "../arguments.ts";
import { CONTENT_SECURITY_POLICY } from "../site-files.ts";
import { print } from "../terminal.ts";

// Commands are bundled into dist/cli.
const SITE = fileURLToPath(new URL("../../out", import.meta.url));

const files = serveStatic(SITE, {
  acceptRanges: false,
  cacheControl: false,
  extensions: ["html"],
  setHeaders(response, path) {
    const hashed = relative(SITE, path).startsWith(join("_next", "static"));
    response.setHeader("Cache-Control", hashed ? "public, max-age=31536000, immutable" : "no-cache");
    // Another site can load a script as a module only with this.
    if (relative(SITE, path) === "embed.js") response.setHeader("Access-Control-Allow-Origin", "*");
    if (/\.(owrs|yaml)$/.test(path)) response.setHeader("Content-Type", "text/yaml; charset=utf-8");
  },
});

// Its types ask for Express, but it needs only Node's own request and response.
const compress = compression() as (
  request: IncomingMessage,
  response: ServerResponse,
  next: () => void,
) => void;

async function fail(response: ServerResponse, status = 404): Promise<void> {
  // During a rebuild, even this page may be missing.
  const folder = folderOf(findLocale(response.req.url?.split("/")[1]) ?? "en");
  const page = status === 404 ? await readFile(join(SITE, folder, "404.html")).catch(() => "Not found.") : "";
  if (response.headersSent) return void response.destroy();
  for (const header of ["Cache-Control", "Content-Length", "ETag", "Last-Modified"])
    response.removeHeader(header);
  response.writeHead(status, { "Content-Type": "text/html; charset=utf-8" }).end(page);
}

function respond(request: IncomingMessage, response: ServerResponse): void {
  response.setHeader("Content-Security-Policy", CONTENT_SECURITY_POLICY);
  response.setHeader("X-Content-Type-Options", "nosniff");
  try {
    compress(
      request,
      response,
      () => void files(request, response, (error) => void fail(response, error?.status)),
    );
  } catch {
    // The address cannot be parsed.
    void fail(response, 400);
  }
}

export async function run({
  flags: { port = process.env.PORT ?? "3000", host = "127.0.0.1" },
}: Call): Promise<number> {
  if (!/^\d{1,5}$/.test(port) || Number(port) > 65_535)
    throw new WrongCall("--port takes a number from 0 to 65535.");
  const server = createServer(respond);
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
