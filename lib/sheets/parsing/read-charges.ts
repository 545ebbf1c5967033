import { NO_END } from "../../billing/proration.ts";
import { simplifyName } from "../../inputs/choice-fields.ts";
import { ONE } from "../../values/decimal.ts";
import { formatList, formatQuantity, nameOfUnit, quote } from "../../values/format.ts";
import { t } from "../../values/words.ts";
import { lengthName, nounOf } from "../pricing/scale.ts";
import {
  type Adjustment,
  inOwnWords,
  type Scale,
  type SheetCharge,
  type SheetFigure,
  unitNamed,
  type VolumeCharge,
} from "../sheet.ts";
import { type Findings, nameAmong, offer, type Path } from "./findings.ts";
import { setNamed } from "./read-dates.ts";
import { describeYesNo, keyFrom, numberNamed, readFigure, type Reading, type Slot } from "./read-figure.ts";
import { answersOf, readAnswer } from "./read-questions.ts";
import { aboveZero, readRounding } from "./read-terms.ts";
import { allOf, type ChargeData, type UtilityData } from "./schema.ts";

const VOLUME_KEYS = ["on", "share", "included", "atLeast", "atMost", "limitsPer"] as const;

/** Each kind of charge, with the further keys that it takes. */
export const CHARGE_KINDS = {
  amount: ["per"],
  price: VOLUME_KEYS,
  tiers: [...VOLUME_KEYS, "wholeVolume"],
  percent: ["of"],
  discount: ["of"],
  minimum: ["per", "of"],
  maximum: ["per", "of"],
} as const;

export type ChargeKind = keyof typeof CHARGE_KINDS;
const KINDS = Object.keys(CHARGE_KINDS) as ChargeKind[];
const MONTHS: Record<string, number> = { month: 1, quarter: 3, halfyear: 6, year: 12 };

/** Reads terms such as `day`, `30 days`, `year`, `homes` or `500 surface`. */
function readScale(reading: Reading, path: Path, data: ChargeData["per"]): { scale: Scale; words: string } {
  const { findings, questions } = reading;
  const scale: Scale = { answers: [] };
  const words = allOf(data).map((text) => {
    const [, number, word = ""] = /^(?:([\d.,]+) +)?(.*)$/s.exec(text) ?? [];
    const size = findings.read(path, number, aboveZero) ?? ONE;
    const name = numberNamed(reading, word, ["count", "number", "area"]);
    const question = questions.find((each) => each.name === name);
    if (question) {
      scale.answers.push({ name: question.name, size: size.toFixed() });
      return size.eq(1) ? nameOfUnit(nounOf(question), 1) : formatQuantity(size, nounOf(question));
    }
    const time = simplifyName(word).replace(/s$/, "");
    if (scale.days || scale.months || scale.bill)
      findings.fault(path, "Give one length of time at most, with any questions beside it.");
    else if (time === "day") scale.days = size.toFixed();
    else if (time === "bill" && !number) scale.bill = true;
    else if (Object.hasOwn(MONTHS, time) && size.isInteger())
      scale.months = size.toNumber() * (MONTHS[time] ?? 1);
    else
      findings.fault(
        path,
        `${quote(text)} is not known. Use bill, day, month, quarter or year, a length such as 30 days, or the name of a question that asks for a count or an area.`,
      );
    return Object.hasOwn(MONTHS, time) && size.eq(1)
      ? lengthName(MONTHS[time] ?? 1)
      : number
        ? formatQuantity(size, `${time}|${time}s`)
        : nameOfUnit(time, 1);
  });
  if (!scale.days && !scale.months && !scale.bill)
    words.push(
      reading.prorate ? formatQuantity(reading.prorate.days, "day|days") : lengthName(reading.months),
    );
  return { scale, words: words.map((word) => t`per ${word}`).join(" ") };
}

function readWhen(reading: Reading, path: Path, data: ChargeData["when"] = {}): SheetCharge["when"] {
  const { findings, questions, used } = reading;
  const names = [
    ...questions.filter(({ name }) => answersOf(reading, name)).map(({ name }) => name),
    "season",
  ];
  return Object.entries(data).flatMap(([text, given]): SheetCharge["when"] => {
    const name = nameAmong(names, text);
    if (!name)
      return (
        findings.fault(
          [...path, text],
          `A condition names a choice, a yes-no question or the season. ${offer(names)}`,
        ) ?? []
      );
    used.add(name);
    return [
      [
        name,
        allOf(given).flatMap(
          (answer) => readAnswer(findings, [...path, text], answer, answersOf(reading, name) ?? []) ?? [],
        ),
      ],
    ];
  });
}

/** The charges above that a tax, discount, minimum or maximum is worked out from. */
function readBase(
  findings: Findings,
  path: Path,
  data: ChargeData["of"],
  above: readonly SheetCharge[],
): Pick<Adjustment, "of" | "named"> {
  const names = [...new Set(above.flatMap(({ name, service }) => (service ? [name, service] : [name])))];
  if (above.length === 0)
    findings.fault(
      path.slice(0, -1),
      "This is worked out from the charges above it, and there are none. Move it below them.",
    );
  const named = allOf(data).flatMap(
    (text) =>
      nameAmong(names, text) ??
      (above[0] &&
        findings.fault(path, `No charge or service above is called ${quote(text)}. ${offer(names)}`)) ??
      [],
  );
  for (const name of named) {
    if (
      above.some((charge) => charge.name === name) &&
      above.some((charge) => charge.service === name && charge.name !== name)
    )
      findings.doubt(
        path,
        `${quote(name)} is both a charge and a service, so the whole service is counted. For the charge alone, rename it.`,
      );
  }
  const counts = ({ name, service = "" }: SheetCharge): boolean =>
    !data || named.includes(name) || named.includes(service);
  return { named, of: above.flatMap((charge, at) => (counts(charge) ? [at] : [])) };
}

function readVolume(
  reading: Reading,
  path: Path,
  data: ChargeData,
  base: Slot,
): Omit<VolumeCharge, keyof Pick<SheetCharge, "name" | "when" | "round">> {
  const { findings, pricesPer } = reading;
  const unit = unitNamed(reading.unit).name;
  const { scale, words } = readScale(reading, [...path, "limitsPer"], data.limitsPer);
  const limit = { kind: "limit", unit: `${nameOfUnit(unit)} ${words}` } as const;
  const word = pricesPer === "1" ? nameOfUnit(unit, 1) : formatQuantity(pricesPer, unit);
  const price = {
    kind: "price",
    role: "price",
    unit: t`per ${word}`,
  } as const;
  const slot = (key: string, label: string, info: Partial<Slot>): Slot => ({
    ...base,
    role: key,
    key: `${base.key}.${key}`,
    label: `${base.label}, ${label}`,
    ...info,
  });
  const extra = (
    key: "share" | "included" | "atLeast" | "atMost",
    label: string,
    info: Partial<Slot> = limit,
  ): SheetFigure | undefined =>
    data[key] === undefined
      ? undefined
      : readFigure(reading, [...path, key], data[key], slot(key, label, info));
  const on =
    numberNamed(reading, data.on ?? "use", ["volume"]) ??
    findings.fault([...path, "on"], "Name a question of the type volume, or use.");
  if (data.tiers?.length === 0) findings.fault([...path, "tiers"], "There are no tiers. Add them.");
  return {
    kind: "volume",
    on: on ?? "use",
    share: extra("share", t`share of the water`, { kind: "percent", unit: "" }),
    atMost: extra("atMost", t`most billed`),
    atLeast: extra("atLeast", t`least billed`),
    included: extra("included", t`water included`),
    wholeVolume: findings.yes([...path, "wholeVolume"], data.wholeVolume),
    limitsPer: scale,
    tiers: data.tiers?.map((tier = {}, at, all) => {
      const here = [...path, "tiers", at];
      const [key, label] = [`tier${at + 1}`, tier.name ? inOwnWords(reading, tier.name) : t`Tier ${at + 1}`];
      if (tier.upTo === undefined && at < all.length - 1)
        findings.fault([...here, "upTo"], "Each tier but the last needs its limit. Add it.");
      if (tier.name && all.findIndex((other) => other?.name === tier.name) < at)
        findings.fault([...here, "name"], "Another tier has this name. Change one.");
      return {
        name: tier.name && label,
        price: readFigure(
          reading,
          [...here, "price"],
          tier.price,
          slot(key, t`${label} price`, { ...price, tier: at }),
        ),
        upTo:
          tier.upTo === undefined
            ? undefined
            : readFigure(
                reading,
                [...here, "upTo"],
                tier.upTo,
                slot(`${key}Limit`, t`${label} ends`, { ...limit, role: "upTo", tier: at }),
              ),
      };
    }) ?? [{ price: readFigure(reading, [...path, "price"], data.price, { ...base, ...price }) }],
  };
}

/** The charge's one kind. Each key that does not go with it is a fault. */
function readKind(findings: Findings, path: Path, data: ChargeData): ChargeKind {
  const [kind, second] = KINDS.filter((each) => data[each] !== undefined);
  if (!kind)
    return (
      findings.fault(path, `This charge has no figure. Give it one of ${formatList(KINDS, "or")}.`) ??
      "amount"
    );
  if (second)
    findings.fault(
      [...path, second],
      `A charge is of one kind, and this one has ${quote(kind)} already. Make this a charge of its own.`,
    );
  for (const key of second ? [] : new Set(Object.values(CHARGE_KINDS).flat())) {
    const owners = KINDS.filter((each) => (CHARGE_KINDS[each] as readonly string[]).includes(key));
    if (data[key] !== undefined && !owners.includes(kind))
      findings.fault(
        [...path, key],
        `This goes with ${formatList(owners, "or")}, not with ${kind}. ${key === "per" && (kind === "price" || kind === "tiers") ? "For a price per 1,000, put “pricesPer” at the top of the sheet." : "Move or remove it."}`,
      );
  }
  return kind;
}

export function readCharges(reading: Reading, list: UtilityData["charges"] = []): SheetCharge[] {
  const { findings, sets, questions } = reading;
  const charges: SheetCharge[] = [];
  const own = (text: string): string => inOwnWords(reading, text);
  for (const [at, data = {}] of list.entries()) {
    const path = ["charges", at];
    const { name = "", service, clause } = data;
    const kind = readKind(findings, path, data);
    const when = readWhen(reading, [...path, "when"], data.when);
    const [from, before] = (["from", "before"] as const).map(
      (key) => data[key] && setNamed(findings, [...path, key], data[key], sets)?.from,
    );
    const running = sets.filter((set) => set.from >= (from ?? "") && set.from < (before ?? NO_END));
    if (running.length === 0)
      findings.fault([...path, "before"], "The charge would stop before it starts. Give a later date.");
    const head = {
      name,
      service,
      clause,
      when,
      from,
      before,
      round: { ...reading.round, ...readRounding(findings, [...path, "round"], data.round) },
    };
    // Charges that share a name are told apart by their service or their conditions, and then by their place.
    const twins = list.filter((other) => other?.name === name);
    const marks =
      twins.length < 2
        ? []
        : [
            ...(service && twins.some((other) => other?.service !== service) ? [service] : []),
            ...when.map(([question, answers]) =>
              /^(yes|no)$/.test(answers.join())
                ? `${questions.find((each) => each.name === question)?.label}: ${answers.join()}`
                : answers.join(" or "),
            ),
          ];
    // The key is the same in every language, and the label is not.
    const shown = when.map(([question, answers]) =>
      /^(yes|no)$/.test(answers.join())
        ? describeYesNo(reading, question, answers.join())
        : formatList(answers.map(own), "or"),
    );
    const label = [
      own(name),
      ...(marks.length > when.length ? [own(service ?? "")] : []),
      ...(marks.length > 0 ? shown : []),
    ].join(", ");
    const clash = reading.leaves.some(
      ({ slot }) =>
        slot.label.startsWith(label) &&
        charges[slot.charge]?.name === name &&
        slot.sets.some((set) => running.includes(set)),
    );
    const base: Slot = {
      key: [name, ...marks].map(keyFrom).join(".") + (clash ? `.${at + 1}` : ""),
      label: clash ? t`${label} (charge ${at + 1})` : label,
      clause: clause ?? "",
      kind: kind === "percent" || kind === "discount" ? "percent" : "price",
      unit: "",
      charge: at,
      role: kind,
      where: Object.fromEntries(when.map(([question, answers]) => [question, answers.join("\n")])),
      sets: running,
    };
    if (kind === "price" || kind === "tiers") {
      charges.push({ ...head, ...readVolume(reading, path, data, base) });
      continue;
    }
    const { scale: per, words } = readScale(reading, [...path, "per"], data.per);
    const figure = readFigure(reading, [...path, kind], data[kind], {
      ...base,
      unit: base.kind === "price" ? words : "",
    });
    charges.push(
      kind === "amount"
        ? { ...head, kind, figure, per }
        : { ...head, kind, figure, per, ...readBase(findings, [...path, "of"], data.of, charges) },
    );
  }
  // The bill names a charge by its service too, where two services share the name.
  return charges.map((charge) => {
    const service = charge.service && own(charge.service);
    const shared =
      service && charges.some((other) => other.name === charge.name && other.service !== charge.service);
    return {
      ...charge,
      name: shared ? `${service}: ${own(charge.name)}` : own(charge.name),
      service,
      ...("named" in charge && { named: charge.named.map(own) }),
    };
  });
}
