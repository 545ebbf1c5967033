import { readFileSync } from "node:fs";
import type { ReactNode } from "react";
import { LAZY_SCRIPT_META } from "@/browser/page-files.ts";
import { filePath } from "../ui/site-path.ts";
import { KeepOffline } from "./keep-offline.tsx";

/** Next.js's list of the files behind each `import()`, under the name of the module that makes it. */
const LAZY_FILES = ".next/react-loadable-manifest.json";

function lazyScripts(folders: readonly string[]): string[] {
  const imports = JSON.parse(readFileSync(LAZY_FILES, "utf8")) as Record<string, { files: string[] }>;
  const files = Object.entries(imports).flatMap(([name, { files }]) =>
    folders.some((folder) => name.replaceAll("\\", "/").startsWith(`${folder}/`)) ? files : [],
  );
  return [...new Set(files)].map((file) => filePath(`/_next/${file}`));
}

/** Keeps a page for when there is no signal, with whatever the `lazy` folders load on demand. */
export function OfflineCopy({ lazy = [] }: { lazy?: readonly string[] }): ReactNode {
  if (process.env.NODE_ENV !== "production") return null;
  return (
    <>
      {/* One tag each: React writes a long text after its length, which moving the site to a folder would change. */}
      {lazyScripts(lazy).map((script) => (
        <meta key={script} name={LAZY_SCRIPT_META} content={script} />
      ))}
      <KeepOffline />
    </>
  );
}

/** Where the readers of CSV files and workbooks are asked for. */
export const TABLE_FOLDERS = ["components/import", "lib/tables"];

/** Where the parts of a calculator that load on demand are asked for. */
export const TOOL_FOLDERS = [
  "components/planning",
  "components/form",
  "components/charts",
  "components/bill",
  ...TABLE_FOLDERS,
];

export const RATE_FILE_FOLDERS = ["components/rate-file", "lib/sheets", ...TOOL_FOLDERS];
