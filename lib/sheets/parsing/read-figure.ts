import { NO_END } from "../../billing/proration.ts";
import type { RateInfo } from "../../billing/rates.ts";
import type { Field } from "../../inputs/field.ts";
import { moneyField, plainField } from "../../inputs/number-fields.ts";
import { Decimal } from "../../values/decimal.ts";
import { formatList, formatNumber, quote } from "../../values/format.ts";
import { refuse } from "../../values/refusal.ts";
import { t } from "../../values/words.ts";
import { answerField, volumeField } from "../pricing/fields.ts";
import {
  type FigureRow,
  inOwnWords,
  type Sheet,
  type SheetFigure,
  type SheetQuestion,
  type SheetSet,
} from "../sheet.ts";
import { type Findings, nameAmong, type Path } from "./findings.ts";
import { setNamed } from "./read-dates.ts";
import { answersOf, readAnswer } from "./read-questions.ts";
import type { Terms } from "./read-terms.ts";
import type { FigureData } from "./schema.ts";

/** The most figures in a sheet, each counted once for every set of rates that has it. */
const MAX_FIGURES = 20_000;

/** A number as it is printed, with all that decides where it holds. */
export interface Leaf {
  slot: Slot;
  path: Path;
  value: Decimal;
}

/** What the charges of a sheet are read against, and what they leave behind. */
export interface Reading extends Terms, Pick<Sheet, "sets" | "seasons" | "questions" | "rates" | "words"> {
  findings: Findings;
  leaves: Leaf[];
  /** The questions that a charge has named. */
  used: Set<string>;
}

/** A figure's place in a charge. */
export interface Slot extends RateInfo {
  key: string;
  clause: string;
  /** The charge's place in the sheet, the figure's key within it, and its tier's place. */
  charge: number;
  role: string;
  tier?: number;
  /** The answers, seasons and bands that lead to it. */
  where: Readonly<Record<string, string>>;
  sets: readonly SheetSet[];
}

/** `serviceCharge`, from `Service charge`. */
export function keyFrom(text: string): string {
  const words = text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z\d]+/g) ?? ["rate"];
  return words
    .reduce(
      (key, word) =>
        key +
        (/\d$/.test(key) && /^\d/.test(word) ? `_${word}` : word.charAt(0).toUpperCase() + word.slice(1)),
    )
    .slice(0, 60);
}

/** A question, or `use`, whose answer is a number. */
export function numberNamed(
  reading: Reading,
  text: string,
  types?: readonly SheetQuestion["type"][],
): string | undefined {
  const names = reading.questions
    .filter(({ type }) => types?.includes(type) ?? (type !== "choice" && type !== "yes-no"))
    .map(({ name }) => name);
  const name = nameAmong(!types || types.includes("volume") ? ["use", ...names] : names, text);
  if (name) reading.used.add(name);
  return name;
}

function fieldFor(reading: Reading, { kind, role }: Slot): Field<Decimal> {
  if (kind === "price")
    return moneyField({
      label: "",
      currency: reading.currency,
      min: role === "amount" || role === "price" ? -1e8 : 0,
      max: 1e8,
    });
  if (kind === "limit") return volumeField(reading, { label: "" });
  return plainField({
    label: "",
    noun: kind === "percent" ? "%" : undefined,
    max: role === "discount" ? 100 : kind === "percent" ? 1000 : 1e8,
  });
}

function readNumber(reading: Reading, path: Path, text: string, slot: Slot): SheetFigure {
  const { findings, rates, sets, leaves } = reading;
  if (/^(none|unknown)$/i.test(text)) return /^n/i.test(text) ? { is: "none" } : { is: "unknown" };
  const name = numberNamed(reading, text);
  if (name) return { is: "answer", name };
  const value = /\d/.test(text)
    ? findings.read(path, text, fieldFor(reading, slot))
    : findings.fault(
        path,
        `${quote(text)} is not a figure. Give a number, none, unknown, or the name of a question that asks for a number.`,
      );
  if (!value) return { is: "unknown" };
  if (leaves.push({ slot, path, value }) * sets.length > MAX_FIGURES)
    refuse(
      "file",
      `This sheet has more than ${formatNumber(String(MAX_FIGURES))} figures over all its dates, which is the limit. Split it into several.`,
    );
  const { label, kind, unit, clause } = slot;
  let { key } = slot;
  while (Object.hasOwn(rates, key) && rates[key]?.label !== label) key += "_";
  const before = Object.hasOwn(rates, key) ? rates[key]?.values : undefined;
  rates[key] = {
    label,
    kind,
    unit,
    clause,
    values: sets.map((set, at) => (slot.sets.includes(set) ? value.toFixed() : before?.[at])),
  };
  return { is: "number", value: value.toFixed(), key };
}

/** `Inside the city: yes`. */
export function describeYesNo(reading: Reading, question: string, answer: string): string {
  const label = reading.questions.find(({ name }) => name === question)?.label ?? "";
  return `${inOwnWords(reading, label)}: ${answer === "yes" ? t`yes` : t`no`}`;
}

function within(slot: Slot, by: string, answer: string, label = answer): Slot {
  return {
    ...slot,
    key: `${slot.key}.${keyFrom(answer)}`,
    label: `${slot.label}, ${label}`,
    where: { ...slot.where, [by]: answer },
  };
}

type Table = Extract<SheetFigure, { is: "table" }>;
type Cells = [key: string, data: FigureData][];

/** Each figure holds from its date until the next that is given. */
function dateRows(
  reading: Reading,
  path: Path,
  cells: Cells,
  slot: Slot,
  hasOtherwise: boolean,
): { rows: FigureRow[]; rest: Slot } {
  const dated = cells
    .flatMap(([text, data]) => {
      const set = setNamed(reading.findings, [...path, text], text, reading.sets);
      return set ? [{ key: set.from, text, data }] : [];
    })
    .sort((a, b) => (a.key < b.key ? -1 : 1));
  const between = (from: string, before = NO_END): Slot => ({
    ...slot,
    sets: slot.sets.filter((set) => set.from >= from && set.from < before),
  });
  const rest = between("", dated[0]?.key);
  const [first] = rest.sets;
  if (first && !hasOtherwise && dated.length === cells.length)
    reading.findings.fault(
      path,
      `There is a gap: this has no figure for the first rates. Add one under ${quote(first.from || first.id)}, or none if it starts later.`,
    );
  const rows = dated.map(({ key, text, data }, at) => ({
    key,
    figure: readFigure(reading, [...path, text], data, between(key, dated[at + 1]?.key)),
  }));
  return { rows, rest };
}

function bandRows(reading: Reading, path: Path, by: string, cells: Cells, slot: Slot): FigureRow[] {
  const question = reading.questions.find(({ name }) => name === by);
  const field = question ? answerField(reading, question) : volumeField(reading, { label: "" });
  const rows = cells.flatMap(([text, data]): FigureRow[] => {
    const [, word, number] = /^(up to|under) (.+)/i.exec(text) ?? [];
    if (!word)
      reading.findings.fault(
        [...path, text],
        "Write a band like “up to 1000” or “under 1000”, and the last as “otherwise”.",
      );
    const limit = reading.findings.read([...path, text], number, field) as Decimal | undefined;
    if (!word || !limit) return [];
    const band = /^up/i.test(word) ? "up to" : "under";
    return [
      {
        key: limit.toFixed(),
        band,
        figure: readFigure(
          reading,
          [...path, text],
          data,
          within(
            slot,
            by,
            `${band} ${limit.toFixed()}`,
            band === "under" ? t`under ${field.show(limit)}` : t`up to ${field.show(limit)}`,
          ),
        ),
      },
    ];
  });
  return rows.sort((a, b) => new Decimal(a.key).comparedTo(b.key) || (a.band === "under" ? -1 : 1));
}

function readTable(reading: Reading, path: Path, data: Record<string, FigureData>, slot: Slot): SheetFigure {
  const { findings, questions, used } = reading;
  const { by: named, otherwise, ...keyed } = data;
  const by = findings.pick([...path, "by"], named as string | undefined, [
    ...questions.map(({ name }) => name),
    "season",
    "date",
    "use",
  ]);
  if (!by) return { is: "unknown" };
  used.add(by);
  const cells = Object.entries(keyed);
  const answers = answersOf(reading, by);
  const faults = findings.faults.length;
  if (cells.length === 0)
    findings.fault(path, "This table has no figures. Add one for each answer, season, date or band.");
  const label = (answer: string): string =>
    answers?.join() === "yes,no" ? describeYesNo(reading, by, answer) : inOwnWords(reading, answer);
  const dates = by === "date" ? dateRows(reading, path, cells, slot, otherwise !== undefined) : undefined;
  const rows: Table["rows"] =
    dates?.rows ??
    (answers
      ? cells.flatMap(([text, inner]) => {
          const key = readAnswer(findings, [...path, text], text, answers);
          return key
            ? [
                {
                  key,
                  figure: readFigure(reading, [...path, text], inner, within(slot, by, key, label(key))),
                },
              ]
            : [];
        })
      : bandRows(reading, path, by, cells, slot));
  if (new Set(rows.map(({ key, band }) => key + band)).size < rows.length)
    findings.fault(path, "There is an overlap: two of these keys mean the same. Remove one.");
  const only = slot.where[by]?.split("\n");
  const missing = answers?.filter(
    (answer) => !rows.some(({ key }) => key === answer) && (only?.includes(answer) ?? true),
  );
  if (!dates && otherwise === undefined && missing?.length !== 0 && findings.faults.length === faults)
    findings.doubt(
      path,
      `There is a gap: ${missing ? `${formatList(missing.map(quote))} has` : "what is above the last band has"} no figure, and will show as not included. Add one, or “otherwise”.`,
    );
  const rest = dates?.rest ?? {
    ...within(slot, by, "otherwise", t`otherwise`),
    ...(missing && { where: { ...slot.where, [by]: missing.join("\n") } }),
  };
  return {
    is: "table",
    by,
    rows,
    otherwise:
      otherwise === undefined
        ? { is: "unknown" }
        : readFigure(reading, [...path, "otherwise"], otherwise, rest),
  };
}

/** Reads a figure, and enters each number in it as a rate that a customer can replace. */
export function readFigure(
  reading: Reading,
  path: Path,
  data: FigureData | undefined,
  slot: Slot,
): SheetFigure {
  if (data === undefined) return { is: "unknown" };
  if (typeof data === "string") return readNumber(reading, path, data, slot);
  if ("by" in data) return readTable(reading, path, data, slot);
  const name = numberNamed(reading, data.answer ?? "");
  if (!name)
    return (
      reading.findings.fault([...path, "answer"], "Name a question that asks for a number, or use.") ?? {
        is: "unknown",
      }
    );
  const subject = inOwnWords(
    reading,
    reading.questions.find((question) => question.name === name)?.label ?? t`Water used`,
  );
  const part = (role: "times" | "plus", info: Partial<Slot>): SheetFigure | undefined =>
    data[role] === undefined
      ? undefined
      : readFigure(reading, [...path, role], data[role], {
          ...slot,
          role,
          key: `${slot.key}.${role}`,
          ...info,
        });
  return {
    is: "answer",
    name,
    times: part("times", {
      label: t`${slot.label}, multiple of “${subject}”`,
      kind: slot.kind === "price" ? "price" : "factor",
      unit: "",
    }),
    plus: part("plus", { label: t`${slot.label}, on top of “${subject}”` }),
  };
}
