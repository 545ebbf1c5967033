import { fileURLToPath } from "node:url";
import { formatList } from "../../lib/values/format.ts";
import { refuse } from "../../lib/values/refusal.ts";
import { type Call, WrongCall } from "../arguments.ts";
import { siteFiles } from "../site-files.ts";
import { placeSite } from "../site-folder.ts";
import { print } from "../terminal.ts";

// Commands are bundled into dist/cli.
const TEMPLATE = fileURLToPath(new URL("../site", import.meta.url));

export function run({ words: [folder = ""], flags }: Call): number {
  const parts = (flags["base-path"] ?? "").split("/").filter(Boolean);
  if (parts.some((part) => !/^[\w~-][\w.~-]*$/.test(part)))
    throw new WrongCall("--base-path takes a folder such as /water, in letters, digits, dots and dashes.");
  const basePath = parts.map((part) => `/${part}`).join("");
  let foreign: string[];
  try {
    foreign = placeSite(siteFiles(TEMPLATE, basePath), folder);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    refuse(
      "file",
      code === "ENOSPC"
        ? `The disk is full, so the site in ${folder} is incomplete. Free some space and run this again.`
        : `Cannot write the site to ${folder}: ${message}. Choose a folder that you can write to.`,
    );
  }
  if (foreign.length > 0) {
    const named = formatList(
      foreign.length > 10 ? [...foreign.slice(0, 9), `${foreign.length - 9} more`] : foreign,
    );
    refuse(
      "file",
      `Nothing was written, since it would overwrite files in ${folder} that are someone else's or were edited: ${named}. Move them, or use a sub-folder with --base-path.`,
    );
  }
  print(`Wrote the site to ${folder}. Host that folder at ${basePath}/.`);
  return 0;
}
