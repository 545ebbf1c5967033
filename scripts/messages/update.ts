// `npm run messages` brings each catalogue into line with the source, and lists what is left to translate.
import { problemsIn, OTHER_LOCALES, readCatalogue, updateCatalogue } from "./catalogue.ts";
import { markedFiles } from "./marks.ts";

const files = markedFiles();
for (const locale of OTHER_LOCALES) {
  await updateCatalogue(locale, files);
  for (const problem of problemsIn(await readCatalogue(locale), files)) console.log(`${locale}: ${problem}`);
}
