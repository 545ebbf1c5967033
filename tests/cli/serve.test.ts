import { cpSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { serveSite } from "../../scripts/serve-site.ts";
import { folder } from "./command.ts";

// A copy of the package, whose site can be changed under the server.
const site = join(folder, "out");
let server;
beforeAll(async () => {
  for (const part of ["dist/cli", "out", "package.json"])
    cpSync(part, join(folder, part), { recursive: true });
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
  server = await serveSite(join(folder, "dist/cli/main.js"));
});
afterAll(() => server.stop());

const statusOf = (path, options = {}) =>
  new Promise((done, fail) =>
    request(server.origin, { path, ...options }, (response) => done(response.resume().statusCode))
      .on("error", fail)
      .end(),
  );

test.each([
  ["/embed.js", { headers: { Range: "bytes=5-2" } }, 200],
  ["/embed.js", { headers: { "If-Match": '"other"' } }, 412],
  ["/%E0%A4%A", {}, 404],
  ["/%00", {}, 404],
  ["/../package.json", {}, 404],
  ["http://[", {}, 400],
  [`/${"a".repeat(5000)}`, {}, 404],
  ["/vernon", {}, 301],
  ["/", { method: "POST" }, 404],
])("request %# is answered, and the server goes on", async (path, options, status) => {
  expect([await statusOf(path, options), await statusOf("/vernon/")]).toEqual([status, 200]);
});

test("files are compressed, typed and cached as the manual says", async () => {
  const headersOf = async (path) => Object.fromEntries((await fetch(server.origin + path)).headers);
  expect(await headersOf("/vernon/")).toMatchObject({
    "content-encoding": "gzip",
    "cache-control": "no-cache",
  });
  expect((await headersOf("/samples/example-tiered.owrs"))["content-type"]).toContain("text/yaml");
});

test("it outlives a rebuild, and serves changed and new files whole", async () => {
  renameSync(site, `${site}-away`);
  expect(await statusOf("/vernon/")).toBe(404);
  renameSync(`${site}-away`, site);
  for (const file of ["embed.js", "new.txt"]) {
    writeFileSync(join(site, file), "x".repeat(50_000));
    expect(await (await fetch(`${server.origin}/${file}`)).text()).toHaveLength(50_000);
  }
});
