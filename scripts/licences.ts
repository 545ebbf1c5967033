import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

interface Notice {
  title: string;
  text: string;
}

const LICENCE_FILE = /^(licen[cs]e|copying|notice|third.party)/i;
/** The folder of the package that holds a file, and that package's name. */
const PACKAGE = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/;

function licenceIn(folder: string): string {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name) && !/\.[cm]?[jt]s$/.test(entry.name))
    .map(({ name }) => readFileSync(join(folder, name), "utf8").replaceAll("\r\n", "\n").trim())
    .join("\n\n");
}

/** The licence of a file's package, and that of any package copied into it, as Next.js copies React. */
function noticesFor(folder: string): Notice[] {
  const [root, name] = PACKAGE.exec(folder) ?? [];
  if (!root) return [];
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8")) as { version: string };
  const notices = [{ title: `${name} ${version}`, text: licenceIn(root) }];
  if (!notices[0]?.text)
    throw new Error(`The site bundles ${name}, which ships no licence file. Use a package that has one.`);
  for (let inner = folder; inner.length > root.length; inner = dirname(inner)) {
    const text = licenceIn(inner);
    if (text) notices.push({ title: `${name}${inner.slice(root.length)}`, text });
  }
  return notices;
}

/** Waterbill's own licence, and in full those of the packages that these bundled files come from. */
export function licencesOf(own: string, files: readonly string[]): string {
  const folders = new Set(files.map((file) => dirname(resolve(file)).replaceAll("\\", "/")));
  const byTitle = new Map([...folders].flatMap(noticesFor).map((notice) => [notice.title, notice]));
  const others = [...byTitle.values()].sort((a, b) => a.title.localeCompare(b.title, "en"));
  const rule = "=".repeat(72);
  const sections = [{ title: "Waterbill", text: own.trim() }, ...others].map(
    ({ title, text }) => `${rule}\n${title}\n${rule}\n\n${text}\n`,
  );
  // The byte-order mark gives a browser the encoding, where the host names none.
  return `\uFEFFThe licences of Waterbill, and of the packages in this site's scripts and styles.\n\n${sections.join("\n")}`;
}
