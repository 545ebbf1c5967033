import { findEstimator } from "../tariffs/index.ts";
import { LOCALES } from "../values/languages.ts";
import { refuse } from "../values/refusal.ts";
import type { Catalogue } from "./listed.ts";
import { openSheet } from "./read-rate-sheet.ts";

/** The site's own pages and folders. */
const TAKEN = [
  "rate-file",
  "rate-editor",
  "billing-run",
  "add-to-your-site",
  "rates",
  "embed",
  "samples",
  ...LOCALES,
  "404",
];

/** Each utility is named by its file. A problem, or a sample that differs, is refused. */
export function catalogueOf(files: readonly { name: string; text: string }[]): Catalogue {
  const catalogue = new Map<string, Catalogue[string]>();
  for (const { name, text } of files) {
    const read = openSheet(text, Object.fromEntries(catalogue));
    const wrong = read.ok ? [...read.checkSamples()].filter(({ matches }) => !matches) : read.problems;
    if (!read.ok || wrong.length > 0)
      refuse("file", wrong.map(({ message }) => `${name}: ${message}`).join("\n"));
    const { sheet, added = [] } = read.checked;
    for (const [id, sets] of added) {
      const kept = catalogue.get(id)?.added?.filter((old) => !sets.some((set) => set.id === old.id)) ?? [];
      catalogue.set(id, { added: [...kept, ...sets] });
    }
    if (!sheet) continue;
    const id = name.replace(/^.*\/|\.\w+$/g, "").toLowerCase();
    if (!/^[a-z][a-z\d-]*$/.test(id) || TAKEN.includes(id) || findEstimator(id) || catalogue.has(id))
      refuse(
        "file",
        `${name}: A utility's page takes its file's name, which must be new, in letters, digits and dashes. Rename it.`,
      );
    catalogue.set(id, { sheet });
  }
  return Object.fromEntries(catalogue);
}
