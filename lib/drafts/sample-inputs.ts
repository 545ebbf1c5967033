import type { Texts } from "../inputs/field.ts";
import { keyFrom, nameAmong } from "../sheets/parsing/names.ts";
import { TAKEN_NAMES } from "../sheets/parsing/read-questions.ts";
import type { QuestionDraft, SampleDraft, SheetDraft } from "./draft-schema.ts";

/** Each question's name in the sheet, by its id. */
export function questionNames({ questions }: SheetDraft): Map<string, string> {
  const taken = [...TAKEN_NAMES, ...questions.flatMap(({ name }) => name?.trim() || [])];
  return new Map(
    questions.map(({ id, name, label }) => {
      if (name?.trim()) return [id, name.trim()];
      const stem = /[a-z]/i.test(label)
        ? keyFrom(label.split(/\s+/).slice(0, 5).join(" ")).replace(/^\d/, "n$&").slice(0, 36)
        : "answer";
      let made = stem;
      for (let count = 2; nameAmong([...taken], made); count++) made = `${stem}${count}`;
      taken.push(made);
      return [id, made];
    }),
  );
}

/** An option that is still blank has a stand-in, so that the rest of the sheet can be priced. */
export function optionLabel({ options }: QuestionDraft, id: string): string | undefined {
  const at = options.findIndex((option) => option.id === id);
  return at < 0 ? undefined : options[at]?.label.trim() || `Answer ${at + 1}`;
}

/** A sample's answers, under the names and in the words of the sheet. */
export function sampleTexts(draft: SheetDraft, { inputs }: Pick<SampleDraft, "inputs">): Texts {
  const names = questionNames(draft);
  return Object.fromEntries(
    inputs.map(({ name, text }) => {
      const question = draft.questions.find(({ id }) => id === name);
      return [
        names.get(name) ?? name,
        question?.type === "choice" ? (optionLabel(question, text) ?? "") : text,
      ];
    }),
  );
}

export function sampleInputs(draft: SheetDraft, texts: Texts): SampleDraft["inputs"] {
  const names = questionNames(draft);
  return Object.entries(texts).map(([name, text]) => {
    const question = draft.questions.find(({ id }) => names.get(id) === name);
    const option = question?.options.find(({ id }) => optionLabel(question, id) === text);
    return { name: question?.id ?? name, text: option?.id ?? text };
  });
}
