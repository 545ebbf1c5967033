import type { NamedField } from "../inputs/field.ts";
import { type Heading, SAYS, wordsOf } from "../tables/headings.ts";

export const BILLED = "billed";

/** What billing systems and people call the inputs, besides their own names and labels. */
const OTHER_NAMES = new Map<string, RegExp>(
  Object.entries({
    [BILLED]:
      /^((total |actual )?(amount |amt )?billed( amount| amt| total)?|(actual|total) bill( amount)?|bill (amount|amt|total)|current charges|amount charged|invoice (amount|total))$/,
    cust_class: /^((cust|customer|account|rate|user|service) )?(class|category|type)( code)?$(?<!^type)/,
    meter_size: /^(meter|mtr|service) (size|diameter)$|^size$/,
    hhsize: /^(household( size)?|people|persons|occupants|residents)$/,
    irr_area: /^(irrigated|irrigable|landscaped?) area$/,
    days_in_period: /^((billing|service|bill) )?days( billed| of service)?$/,
    days: /^(billing|service|bill) days$|^days (billed|of service)$/,
    from: /^((previous|prev|prior|last) read(ing)?|(service |period |bill |billing )?(from|start|begin))( date)?$/,
    to: /^((current |curr |present )?read(ing)? date|(service |period |bill |billing )?(to|end)( date)?)$/,
    units:
      /^(number (of )?)?(homes|houses|households|residences|dwellings|(dwelling|residential|living|housing) units)$/,
    bedrooms: /^(number (of )?)?(bed ?rooms?|bdrms?|bedrms?|brs?)$/,
    kind: /^(property|dwelling|building) type$|^type of (property|dwelling|building)$/,
    pillows: /^(overnight )?guests$/,
    area: /^(acreage|(irrigated |parcel |land )(area|size))$/,
    year: /^(bill|billing|rate|fiscal) year$/,
    month: /^(bill|billing|service) (month|period)$/,
    interpretation: /^reading of (the )?unclear passage$/,
    billDate: /^(billing|invoice|statement) date$|^date billed$/,
    serviceStart:
      /^(date (of )?)?(mov(e|ed|ing) ?in|(service )?(start(s|ed)?|begins?|began)|service from|start of service)( date| day| on)?$/,
    serviceEnd:
      /^(date (of )?)?(mov(e|ed|ing) ?out|(service )?(end(s|ed)?|stop(ped)?)|service to|end of service|vacated)( date| day| on)?$/,
    priceRise: /^(price|rate) (increase|rise)( %)?$/,
  }),
);

/** Words that suggest an input, and are too loose to act on without asking. */
const HINTS = new Map<string, RegExp>(
  Object.entries({
    serviceStart:
      /\b(mov\w+ ?in|start\w*|beg[ia]n\w*|from|since|open\w*|connect\w*|(turn\w*|switched) on|on date|date (in|on)|occupan\w+|possession|effective|activat\w+|commenc\w+|arriv\w+|first day)\b/,
    serviceEnd:
      /\b(mov\w+ ?out|end\w*|to|until|through|thru|stop\w*|clos\w+|disconnect\w*|off|out|vacat\w+|terminat\w+|final\w*|left|depart\w+|last day)\b/,
    certifiedOn: /\b(certif\w+|regist\w+)\b/,
    connectedOn: /\b(connect\w*|hook\w*)\b/,
    units: /\b(dwelling|house|household|residence|suite|famil(y|ie)|flat|du|edu|eru)s?\b/,
    bedrooms: /\b(room|bdrm|bed)s?\b/,
    pillows: /\b(beds|sleeps)\b/,
    kind: /\b(type|class|category)\b/,
    business: /\b(type|class|category|commercial)\b/,
    outageHours: /\b(outage|interruption)s?\b/,
    year: /\b(tax|service|calendar) year\b|^(yr|fy)$/,
    priceRise: /\b(increase|rise)\b/,
  }),
);

const FILLER =
  /^(the|your|a|an|of|on|in|for|is|has|have|i|my|there|how|many|number|date|total|count|qty|this)$/;
/** So many labels have these words that they point to no input. */
const COMMON =
  /^(property|water|service|bill|day|year|month|meter|time|use|used|customer|other|first|last|to|from|or|and|it|you|was|with|no|not|at|by|up|each|per|fee|cost|tier|hour|due)$/;
/** In the singular, these may as well be a part of an address. */
const PLACE = /^(unit|apartment|campsite|home|lot|suite|bed|seat)$/;

function singular(word: string): string {
  return word.replace(/(?<=ss)es$|(?<=\w\w[^s])s$/, "");
}

function keyWords(words: string): string[] {
  return words.split(" ").filter((word) => word && !FILLER.test(word));
}

/** Without the words that one heading has and another leaves out. */
function gist(words: string): string {
  return keyWords(words).sort().join(" ");
}

function stems(words: string): string[] {
  return keyWords(words).map(singular);
}

/** `Unit no.` and `Apartment #` say which one, and not how many. */
function isAddress(words: string): boolean {
  return /\w (number|id)$/.test(words) && PLACE.test(words.split(" ").at(-2) ?? "");
}

function ownNames({ name, label }: NamedField): string[] {
  return [wordsOf(name), wordsOf(label)];
}

/** A rate sheet names its own questions, so one also goes by the other names of the input that it sounds like. */
function otherNames(field: NamedField): RegExp[] {
  const own = OTHER_NAMES.get(field.name);
  if (own || field.unasked) return own ? [own] : [];
  const names = ownNames(field);
  return ["cust_class", "meter_size", "hhsize", "irr_area", "units", "bedrooms"].flatMap((input) => {
    const pattern = OTHER_NAMES.get(input);
    return pattern && names.some((name) => pattern.test(name)) ? [pattern] : [];
  });
}

/** How a heading may name one input. Each test takes words as `wordsOf` gives them. */
export interface InputNames {
  /** Its name or its label. */
  isOwn: (words: string) => boolean;
  /** Another name, or its own in the singular or plural. */
  isOther: (words: string) => boolean;
  /** A part of its label, its name among other words, or a word that suggests it. */
  isHinted: (heading: Heading) => boolean;
}

export function namesOf(field: NamedField): InputNames {
  const names = ownNames(field);
  const gists = names.map(gist).filter(Boolean);
  const [nameStems = [], labelStems = []] = names.map(stems);
  const ownStems = [...nameStems, ...labelStems];
  const patterns = otherNames(field);
  const telling = (words: readonly string[]): boolean => words.some((word) => !COMMON.test(word));
  // “Meter no.” is not the size that a question called `meter` asks for.
  const isIdentifier = (words: string): boolean =>
    isAddress(words) ||
    (field.control !== "number" && /\w (number|id)$/.test(words) && !names.includes(words));
  return {
    isOwn: (words) => gists.includes(gist(words)) && !isIdentifier(words),
    isOther(words) {
      if (patterns.some((pattern) => pattern.test(words))) return true;
      if (field.unasked || PLACE.test(words) || /\w (number|id)$/.test(words)) return false;
      const found = stems(words).sort().join();
      return telling(stems(words)) && [nameStems, labelStems].some((own) => own.toSorted().join() === found);
    },
    isHinted({ whole, name }) {
      const words = stems(name);
      if (isIdentifier(whole) || /\b(area|zip|postal) code$/.test(whole)) return false;
      if (PLACE.test(whole) && ![nameStems[0], labelStems[0]].includes(whole)) return false;
      // A price or a status that goes with an input is not that input.
      const strangers = keyWords(whole).filter((word) => !ownStems.includes(singular(word)));
      if (field.control === "number" && field.affix !== "%" && SAYS.aside.test(strangers.join(" ")))
        return false;
      return (
        Boolean(HINTS.get(field.name)?.test(whole)) ||
        (telling(words) && words.every((word) => ownStems.includes(word))) ||
        [nameStems, labelStems.filter((word) => !COMMON.test(word))].some(
          (own) => telling(own) && own.every((word) => stems(whole).includes(word)),
        )
      );
    },
  };
}
