import type { SheetDraft } from "./draft-schema.ts";
import { isWater, leavesIn } from "./sheet-draft.ts";

/** How much water a price is usually for. */
const PRICES_PER: Readonly<Record<string, string>> = {
  "US gal": "1,000",
  "imp. gal": "1,000",
  litres: "1,000",
  "cu ft": "100",
};

/** Sample bills keep their water, and “Prices are per” follows the unit only until it or a price has been typed. */
export function changeUnit(draft: SheetDraft, unit: string): void {
  const { terms, charges, questions, samples, example = [] } = draft;
  const old = terms.unit ?? "";
  const isVolume = (name: string): boolean =>
    name === "use" || questions.some(({ id, type }) => id === name && type === "volume");
  for (const input of [...samples.flatMap(({ inputs }) => inputs), ...example])
    if (isVolume(input.name) && /^[\d\s.,]*\d\s*$/.test(input.text))
      input.text = `${input.text.trim()} ${old}`;
  const priced = charges
    .filter(isWater)
    .flatMap(({ figure, tiers }) => [figure, ...tiers.map(({ price }) => price)].flatMap(leavesIn))
    .some(({ text }) => text?.trim());
  const usual = (terms.pricesPer ?? "").replaceAll(",", "") === (PRICES_PER[old] ?? "1").replaceAll(",", "");
  if (usual && !priced) terms.pricesPer = PRICES_PER[unit] ?? "1";
  terms.unit = unit;
}
