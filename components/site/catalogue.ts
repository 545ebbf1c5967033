import { existsSync, readdirSync, readFileSync } from "node:fs";
import { catalogueOf } from "@/lib/sheets/catalogue.ts";
import { listedIn } from "@/lib/sheets/listed.ts";
import { decodeFile } from "@/lib/tables/file-text.ts";

/** Each rate sheet in this folder is part of the site. It is read at build time only. */
export const RATES_FOLDER = "rates";

export const sheets = (existsSync(RATES_FOLDER) ? readdirSync(RATES_FOLDER) : [])
  .filter((name) => /\.(ya?ml|json)$/i.test(name))
  .sort()
  .map((name) => ({
    name: `${RATES_FOLDER}/${name}`,
    text: decodeFile(readFileSync(`${RATES_FOLDER}/${name}`)),
  }));

export const catalogue = catalogueOf(sheets);

export const listed = listedIn(catalogue);
