// Which of a form's figures are still the worked example's, and so must never be shown as the customer's own.
import { exampleForm } from "@/lib/estimator/answers.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import type { Day } from "@/lib/values/calendar.ts";
import { type Entries, type Entry, toEntries } from "./entries.ts";

export function markExamples(entries: Entries, names: readonly string[]): Entries {
  return Object.fromEntries(
    Object.entries(entries).map(([name, entry]) => [
      name,
      names.includes(name) ? { ...entry, example: true } : entry,
    ]),
  );
}

/** The rate year or month comes with the example, but is nobody's made-up figure. */
export function asExample(estimator: Estimator, texts: Texts): Entries {
  return Object.fromEntries(
    Object.entries(toEntries(estimator, texts)).map(([name, entry]) => [
      name,
      { ...entry, example: name !== estimator.dating?.input },
    ]),
  );
}

export function exampleEntries(estimator: Estimator, today: Day, situation?: string): Entries {
  return asExample(estimator, exampleForm(estimator, today, situation));
}

/** The entry once the customer has changed or accepted it. */
export function asOwn(entry: Entry): Entry {
  return entry.example ? { ...entry, example: false } : entry;
}

/** The names of those of a bill's inputs that are the example's. */
export function examplesAmong(texts: Texts, entries: Entries): string[] {
  return Object.keys(texts).filter((name) => texts[name] && entries[name]?.example);
}

/** The example's figures that an answer makes pointless: its water given another way, or its different situation. */
export function displacedBy(estimator: Estimator, answered: string, entries: Entries): string[] {
  const isWater = (name: string): boolean => estimator.usage?.inputs.includes(name) ?? false;
  function situationOf(name: string): string | undefined {
    const section = estimator.fields.find((field) => field.name === name)?.section;
    return estimator.sections?.find(({ id, example }) => id === section && example)?.id;
  }
  const situation = situationOf(answered);
  return Object.keys(entries).filter((name) => {
    if (!entries[name]?.example) return false;
    const other = situationOf(name);
    return (isWater(answered) && isWater(name)) || Boolean(situation && other && situation !== other);
  });
}
