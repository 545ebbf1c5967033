import { execFileSync } from "node:child_process";
import { join } from "node:path";
import serveStatic from "serve-static";
import { CONTENT_SECURITY_POLICY } from "../cli/site-files.ts";
import { COMMAND } from "../scripts/paths.ts";

/** Hosts the site at /city/water/, on a server whose signal can be cut. `intercept` may answer a request first. */
export async function hostInFolder(host, root) {
  const folder = join(root, "city/water");
  execFileSync(process.execPath, [COMMAND, "site", folder, "--base-path", "/city/water"]);
  const files = serveStatic(root, { cacheControl: false, etag: false, lastModified: false });
  const hosting = { folder, online: true, asked: [], missed: [], intercept: () => false };
  const origin = await host((request, response) => {
    if (!hosting.online) return request.socket.destroy();
    hosting.asked.push(request.url);
    if (hosting.intercept(request, response)) return;
    response.setHeader("Content-Security-Policy", CONTENT_SECURITY_POLICY);
    // A folder is served with or without its slash.
    request.url = request.url.replace(/(\/[^./?]+)(\?|$)/, "$1/$2");
    files(request, response, () => hosting.missed.push(request.url) && response.writeHead(404).end());
  });
  return Object.assign(hosting, { url: `${origin}/city/water/` });
}
