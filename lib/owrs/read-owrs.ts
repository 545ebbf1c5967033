import type { Estimator } from "../estimator/estimator.ts";
import { type NamedField, readField, textOf } from "../inputs/field.ts";
import { MAX_RATE_FILE_MEGABYTES, RATE_FILE_ID } from "../rate-files/limits.ts";
import { byLine, listOf } from "../rate-files/problem-list.ts";
import { atLine, type Entry, occurrences, readYaml, refuseLine } from "../rate-files/yaml-tree.ts";
import { requireTextSize, tidyText } from "../tables/file-text.ts";
import { quote } from "../values/format.ts";
import { orRefused, type Problem, refuse, type Refused } from "../values/refusal.ts";
import { t } from "../values/words.ts";
import { type CustomerClass, readClass } from "./customer-class.ts";
import { doubtsAbout } from "./doubts.ts";
import { capacityNote, type Metadata, readMetadata } from "./metadata.ts";
import { CLASS_INPUT, USAGE_INPUT } from "./names.ts";
import { classField, exampleFor, numberQuestion, questionsFor } from "./questions.ts";
import { billTotal, calculate } from "./rules.ts";

export interface OpenedOwrs {
  ok: true;
  estimator: Estimator;
  /** Errors that block a class, or some of its answers, and leave the rest working. */
  errors: Problem[];
  doubts: Problem[];
}

export type OwrsResult = OpenedOwrs | Refused;

interface Usable {
  customerClass: CustomerClass;
  fields: NamedField[];
  doubts: Problem[];
}

function toEstimator(
  file: Metadata,
  picker: NamedField,
  usable: ReadonlyMap<string, Usable>,
  broken: ReadonlyMap<string, Problem>,
  first: Usable,
): Estimator {
  const all = [...usable.values()];
  const fields = new Map(
    [picker, numberQuestion(USAGE_INPUT, file.unit)].map((field) => [field.name, field]),
  );
  for (const field of all.flatMap((each) => each.fields))
    if (!fields.has(field.name) || fields.get(field.name)?.unasked) fields.set(field.name, field);
  const classOf = (values: Record<string, unknown>): Usable => {
    const name = String(values[CLASS_INPUT]);
    const problem = broken.get(name);
    return (
      usable.get(name) ??
      refuse(
        CLASS_INPUT,
        `${t`The rate file has an error for this kind of customer.`} ${problem?.message}`,
        problem?.line,
      )
    );
  };
  return {
    id: RATE_FILE_ID,
    name: file.utility,
    description: t`A bill worked out from the utility's rate file.`,
    tariff: {
      utility: file.utility,
      title: "Open Water Rate Specification file",
      region: "",
      currency: file.currency ?? "USD",
    },
    fields: [...fields.values()],
    fieldsFor(inputs) {
      const picked = readField(picker, textOf(inputs, CLASS_INPUT));
      return ("value" in picked && usable.get(String(picked.value))?.fields) || [picker];
    },
    example: () => exampleFor(first.customerClass, file.billsPerYear),
    tables: [],
    rates: new Map(all.flatMap(({ customerClass }) => [...customerClass.rates])),
    rateSets: file.rateSet ? [file.rateSet] : [],
    billsPerYear: file.billsPerYear,
    usage: { noun: t`water`, unit: file.unit, inputs: [USAGE_INPUT] },
    total: (values, book) => billTotal(file, classOf(values).customerClass, values, book),
    calculate(values, book) {
      const { customerClass, doubts } = classOf(values);
      return calculate(file, customerClass, doubts, values, book);
    },
  };
}

/** The classes of every `rate_structure`. One that is written twice keeps both entries. */
function classesIn(structure: Entry | undefined): Map<string, Entry> {
  const classes = new Map<string, Entry>();
  for (const { value } of structure ? occurrences(structure) : []) {
    for (const [name, entry] of value.kind === "map" ? value.entries : [])
      classes.set(name, { ...entry, earlier: entry.earlier ?? classes.get(name) });
  }
  return classes;
}

/** Entries that have a `bill`, and so are classes, but stand outside `rate_structure` or inside another class. */
function misplacedClasses(entries: ReadonlyMap<string, Entry>): Problem[] {
  return [...entries]
    .filter(
      ([key, { value }]) => key !== "rate_structure" && value.kind === "map" && value.entries.has("bill"),
    )
    .map(([key, { line }]) =>
      atLine(
        line,
        `${quote(key)} looks like a customer class, but is not directly under “rate_structure”. Indent it as the other classes are.`,
      ),
    );
}

function open(text: string): OwrsResult {
  if (typeof text !== "string") refuse("file", "Give the rate file's contents as text.");
  requireTextSize(text, MAX_RATE_FILE_MEGABYTES);
  const tree = readYaml(tidyText(text));
  const top = tree.kind === "map" ? tree.entries : new Map<string, Entry>();
  const classes = classesIn(top.get("rate_structure"));
  if (classes.size === 0) {
    refuseLine(
      top.get("rate_structure")?.line ?? 1,
      "There is no “rate_structure” with a customer class under it. Check that this is an OWRS file.",
    );
  }
  const file = readMetadata(top);
  const picker = classField([...classes.keys()]);
  const usable = new Map<string, Usable>();
  const broken = new Map<string, Problem>();
  const errors = misplacedClasses(top);

  classes.forEach((entry, name) => {
    if (entry.value.kind === "map") errors.push(...misplacedClasses(entry.value.entries));
    const customerClass = orRefused(() => readClass(name, entry));
    errors.push(...customerClass.problems);
    if ("ok" in customerClass) {
      for (const problem of customerClass.problems) broken.set(name, problem);
      return;
    }
    const doubts = byLine(doubtsAbout(customerClass, file.unit));
    usable.set(name, { customerClass, fields: [picker, ...questionsFor(customerClass, file.unit)], doubts });
  });

  const first = usable.get("RESIDENTIAL_SINGLE") ?? [...usable.values()][0];
  if (!first) return { ok: false, problems: listOf(errors) };
  return {
    ok: true,
    estimator: toEstimator(file, picker, usable, broken, first),
    errors: listOf(errors),
    doubts: listOf([
      ...(file.capacityLine ? [atLine(file.capacityLine, capacityNote(file.capacityLine))] : []),
      ...[...usable.values()].flatMap(({ doubts }) => doubts),
    ]),
  };
}

/** Turns an Open Water Rate Specification file into an ordinary estimator. Bad input gives problems, and never throws. */
export function readOwrs(text: string): OwrsResult {
  return orRefused(() => open(text));
}
