export interface Findable {
  name: string;
  places: readonly string[];
  utility: string;
  region: string;
}

/** Words that could be in the name of any utility, in English or Spanish, and so find none by themselves. */
const GENERAL = new Set(
  `a agency and area authority bill billing bills board city co community company corporation county department dept
  district for greater improvement in inc irrigation lake ltd mount mountain municipal my near of rates regional resort road
  service services sewer system the town township utilities utility valley village water waterworks works
  agua aguas ciudad compania condado de del distrito el empresa en factura la las los mi riego servicio servicios
  tarifas valle y`.split(/\s+/),
);

function wordsOf(text: string): string[] {
  return text
    .normalize("NFD")
    .toLowerCase()
    .replace(/[\p{M}.]|['’]s\b/gu, "")
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);
}

function initials(text: string): string {
  return text.replace(/[^A-Z]/g, "");
}

function knownWords({ name, places, utility, region }: Findable): string[] {
  const abbreviations = [utility, ...region.split(",")].map(initials);
  return wordsOf([name, ...places, utility, region, ...abbreviations].join(" "));
}

/**
 * The utilities that a search names best. `exact` is false where they leave one of its particular words unexplained,
 * as the Vernon of British Columbia does for “Mount Vernon”.
 */
export function findUtilities<Utility extends Findable>(
  utilities: readonly Utility[],
  query: string,
): { found: Utility[]; exact: boolean } {
  const words = wordsOf(query);
  const particular = words.filter((word) => !GENERAL.has(word));
  const scored = utilities.map((utility) => {
    const known = knownWords(utility);
    const begun = (word: string): boolean => known.some((each) => each.startsWith(word));
    // A letter or two begins too many words to count, unless the rest of the search fits too.
    const telling = particular.filter((word) => (word.length > 2 ? begun(word) : known.includes(word)));
    return { utility, whole: words.every(begun), score: telling.length };
  });
  const whole = scored.filter((each) => each.whole);
  if (whole.length > 0) return { found: whole.map(({ utility }) => utility), exact: true };
  const best = Math.max(1, ...scored.map(({ score }) => score));
  const found = scored.filter(({ score }) => score === best).map(({ utility }) => utility);
  return { found, exact: best === particular.length };
}
