// A link holds a form's whole state: its inputs, the unit of an empty box, and which figures are the example's.
import { withCurrentRates } from "@/lib/estimator/answers.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { parseQuery, readLink, writeLink } from "@/lib/estimator/links.ts";
import { rawText } from "@/lib/inputs/field.ts";
import type { Day } from "@/lib/values/calendar.ts";
import { type Entries, menuUnit, toEntries, toTexts } from "./entries.ts";
import { examplesAmong, markExamples } from "./examples.ts";

const EXAMPLES = "example.figures";
const UNIT_PREFIX = "unit.";

export function writeFormLink(estimator: Estimator, entries: Entries): string {
  const texts = toTexts(estimator, entries);
  const query = new URLSearchParams(writeLink(estimator, texts));
  for (const [name, entry] of Object.entries(entries)) {
    // A figure carries its own unit, as in `10 acres`.
    if (entry.unit && !/\d/.test(entry.text)) query.set(UNIT_PREFIX + name, entry.unit);
  }
  const examples = examplesAmong(texts, entries);
  if (examples.length > 0) query.set(EXAMPLES, examples.map(encodeURIComponent).join(" "));
  return query.toString();
}

/** Undefined if the query has none of the estimator's inputs. */
export function readFormLink(estimator: Estimator, link: string, today: Day): Entries | undefined {
  const texts = readLink(estimator, link);
  if (Object.keys(texts).length === 0) return undefined;
  const entries = { ...toEntries(estimator, withCurrentRates(estimator, texts, today)) };
  const query = parseQuery(link);
  for (const { name, unit: own } of estimator.fields) {
    const unit = menuUnit(query.get(UNIT_PREFIX + name) ?? "", own);
    const text = rawText(texts, name);
    if (unit && !/\d/.test(text)) entries[name] = { ...entries[name], text, unit };
  }
  const listed = query.get(EXAMPLES)?.split(" ") ?? [];
  const examples = Object.keys(texts).filter((name) => listed.includes(encodeURIComponent(name)));
  return markExamples(entries, examples);
}
