import { set as setIn } from "react-hook-form";
import { pastedFigure } from "@/lib/drafts/pasted-cells.ts";
import type { FigureDraft, SheetDraft } from "@/lib/drafts/draft-schema.ts";
import { answersTo, leavesIn, newId } from "@/lib/drafts/sheet-draft.ts";
import { simplifyName } from "@/lib/inputs/choice-fields.ts";
import type { Option } from "@/lib/inputs/field.ts";
import { listOfRows } from "./answer-rows.tsx";
import { optionsOf } from "./controls.tsx";
import { CHOICES, questionOptions, takeQuestion, WINTER, type Offers } from "./question-menu.ts";
import { valueAt } from "./use-draft.ts";

const NUMBERS = ["count", "number", "percent", "volume", "area"] as const;
const ANSWER = "answer:";
const BANDS: Offers = { "bands of a number that is asked": { type: "number", label: "" } };
const ANSWERS: Offers = { ...WINTER, "another figure that is asked": { type: "number", label: "" } };

export function formOf({ text = "", by, answer }: FigureDraft): string {
  return by ?? (answer ? ANSWER + answer : /^(none|unknown)$/.test(text) ? text : "");
}

/** The forms that a figure can take. `outer` is what the tables around it vary by already. */
export function figureForms(
  draft: SheetDraft,
  outer: readonly string[],
  isLimit: boolean,
): [group: string, options: Option[]][] {
  const tables = [
    ...questionOptions(draft, ["choice", "yes-no"], CHOICES, "By "),
    ...optionsOf({
      season: "By season",
      date: "By date, for a change of rates",
      use: "By bands of the water used",
    }),
    ...questionOptions(draft, NUMBERS, BANDS, "By "),
  ];
  const answers = [
    ...questionOptions(draft, NUMBERS, ANSWERS, "From "),
    { value: "use", label: "From the water used" },
  ];
  return [
    [
      "It does not vary",
      optionsOf({ "": "One figure", none: isLimit ? "No limit" : "Not charged", unknown: "Not published" }),
    ],
    ["It varies", tables.filter(({ value }) => !outer.includes(value))],
    [
      "It is the customer's own figure",
      answers.map(({ value, label }) => ({ value: ANSWER + value, label })),
    ],
  ];
}

/** Gives a figure another form. What was typed goes to the first place that the new form has for it. */
export function reshape(draft: SheetDraft, at: string, form: string): void {
  const text = leavesIn(valueAt<FigureDraft | undefined>(draft, at) ?? {}).find((leaf) =>
    /\d/.test(leaf.text ?? ""),
  )?.text;
  const put = (figure: FigureDraft): void => void setIn(draft, at, figure);
  if (/^(|none|unknown)$/.test(form)) return put({ text: form || text });
  if (form.startsWith(ANSWER))
    return put({ answer: takeQuestion(draft, form.slice(ANSWER.length), ANSWERS) });

  const by = takeQuestion(draft, form, { ...CHOICES, ...BANDS });
  if (by === "date" && draft.sets.length < 2) draft.sets.push({ id: newId(), from: "" });
  if (by === "season") startSeasons(draft);
  const first = answersTo(draft, by)?.[0];
  put(
    first
      ? { by, cells: { [first.id]: { text } } }
      : { by, cells: {}, bands: [{ edge: "up to", limit: "", figure: { text } }] },
  );
}

export function startSeasons(draft: SheetDraft): void {
  if (draft.seasons.length === 0)
    draft.seasons = ["Summer", "Winter"].map((label) => ({ id: newId(), label, spans: "" }));
}

/** Fills a table from pasted rows: figures alone go down from `start`, and a row with a name goes to that answer. */
export function pasteIntoTable(
  draft: SheetDraft,
  at: string,
  start: number,
  rows: readonly string[][],
  column: "names" | "figures",
): void {
  const { by = "" } = valueAt<FigureDraft>(draft, at);
  const list = listOfRows(draft, by);
  rows.forEach(([first = "", second], offset) => {
    const named = second !== undefined || column === "names";
    const all = answersTo(draft, by) ?? [];
    let row = named
      ? all.find(({ label }) => simplifyName(label) === simplifyName(first))
      : all[start + offset];
    if (!row && list) {
      const blank = named
        ? all.findIndex(({ label }, index) => !label.trim() && !(by === "date" && index === 0))
        : -1;
      if (blank >= 0) setIn(draft, `${list.at}.${blank}.${by === "date" ? "from" : "label"}`, first);
      else valueAt<object[]>(draft, list.at).push(list.item(named ? first : ""));
      row = answersTo(draft, by)?.at(blank);
    }
    if (row && (second !== undefined || !named))
      setIn(draft, `${at}.cells.${row.id}`, pastedFigure(second ?? first));
  });
}
