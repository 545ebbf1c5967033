import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { refuse } from "../../lib/values/refusal.ts";
import { type Call, WrongCall } from "../arguments.ts";
import { writeSite } from "../site-files.ts";
import { print } from "../terminal.ts";

// Commands are bundled into dist/cli.
const TEMPLATE = fileURLToPath(new URL("../site", import.meta.url));

export function run({ words: [folder = ""], flags }: Call): number {
  const parts = (flags["base-path"] ?? "").split("/").filter(Boolean);
  if (parts.some((part) => !/^[\w~-][\w.~-]*$/.test(part)))
    throw new WrongCall("--base-path takes a folder such as /water, in letters, digits, dots and dashes.");
  const basePath = parts.map((part) => `/${part}`).join("");
  try {
    const someoneElses = existsSync(join(folder, "index.html")) && !readdirSync(folder).includes("embed.js");
    if (someoneElses) throw new Error("it already holds another site's index.html");
    writeSite(TEMPLATE, folder, basePath);
  } catch (error) {
    refuse(
      "file",
      `Cannot write the site to ${folder}: ${(error as Error).message}. Choose an empty folder that you can write to.`,
    );
  }
  print(`Wrote the site to ${folder}. Host that folder at ${basePath}/.`);
  return 0;
}
