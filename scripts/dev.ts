// `npm run dev`: a Next.js development server for each language, behind one address. Next.js's own rewrites cannot
// join them, since they give up on a first compile that takes over 30 seconds.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type IncomingMessage, request } from "node:http";
import { type AddressInfo, connect } from "node:net";
import { pipeline } from "node:stream";
import { context } from "esbuild";
import { type Locale, LOCALES } from "../lib/values/languages.ts";
import { EMBED_SCRIPT } from "./embed-script.ts";
import { NEXT } from "./paths.ts";

const HOST = "127.0.0.1";
const servers: ChildProcess[] = [];

process.on("exit", () => servers.forEach((server) => server.kill()));
process.on("SIGTERM", () => process.exit());

/** Gives the server's port once it is listening. */
function start(locale: Locale): Promise<number> {
  const server = spawn(process.execPath, [NEXT, "dev", "--webpack", "--hostname", HOST, "--port", "0"], {
    env: { ...process.env, WATERBILL_LOCALE: locale },
    stdio: ["ignore", "pipe", "inherit"],
  });
  servers.push(server.on("exit", (code) => process.exit(code)));
  return new Promise((resolve) =>
    server.stdout.on("data", (said: Buffer) => {
      const port = /127\.0\.0\.1:(\d+)/.exec(said.toString())?.[1];
      if (port) resolve(Number(port));
      else process.stdout.write(said);
    }),
  );
}

await (await context(EMBED_SCRIPT)).watch();
const ports = new Map<string, number>();
for (const locale of LOCALES) ports.set(locale, await start(locale));

function portFor({ url = "" }: IncomingMessage): number {
  return ports.get(url.split(/[/?]/)[1] ?? "") ?? Number(ports.get("en"));
}

const front = createServer((asked, response) => {
  const { method, url: path, headers } = asked;
  const passed = request({ host: HOST, port: portFor(asked), method, path, headers }, (answer) =>
    answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers)),
  );
  asked.pipe(passed.on("error", () => response.destroy()));
});
// Live reload runs over a WebSocket.
front.on("upgrade", (asked, socket) => {
  const headers = Object.entries(asked.headers).map(([name, value]) => `${name}: ${String(value)}\r\n`);
  const passed = connect(portFor(asked), HOST);
  passed.write(`GET ${asked.url} HTTP/1.1\r\n${headers.join("")}\r\n`);
  pipeline(socket, passed, socket, () => undefined);
});
await once(front.listen(Number(process.env.PORT ?? 3000), HOST), "listening");
console.log(`Waterbill is at http://${HOST}:${(front.address() as AddressInfo).port}`);
