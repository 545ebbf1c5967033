import type { ReactNode } from "react";
import { questionNames } from "@/lib/drafts/sample-inputs.ts";
import type { QuestionDraft } from "@/lib/drafts/draft-schema.ts";
import { isUsed } from "@/lib/drafts/sheet-draft.ts";
import { plural } from "@/lib/values/format.ts";
import { ACRE, unitsLike, type Unit } from "@/lib/values/units.ts";
import { AnswerRows } from "./answer-rows.tsx";
import { MenuEntry, optionsOf, RemarkOn, TextEntry } from "./controls.tsx";
import { useEditor, valueAt } from "./use-draft.ts";

const TYPES: Record<QuestionDraft["type"], string> = {
  choice: "One of a list",
  "yes-no": "Yes or no",
  count: "A whole number",
  number: "Any number",
  percent: "A percentage",
  volume: "A volume of water",
  area: "An area",
};

function QuestionCard({ question, index }: { question: QuestionDraft; index: number }): ReactNode {
  const { draft, edit } = useEditor();
  const { id, type, label, options } = question;
  const at = `questions.${index}`;
  const listed = type === "choice" || type === "yes-no";
  const retype = (value: string): void =>
    edit(
      (next) =>
        void Object.assign(valueAt<object>(next, at), { type: value, unit: value === "area" ? "acres" : "" }),
    );
  return (
    <section aria-label={label || "New question"} className="border-rule space-y-4 border-l-2 pl-3">
      <TextEntry at={`${at}.label`} label="Question" />
      <TextEntry at={`${at}.hint`} label="Where to find the answer" />
      {!listed && (
        <MenuEntry
          at={`${at}.type`}
          label="Kind of answer"
          options={optionsOf(TYPES).slice(2)}
          onPick={retype}
        />
      )}
      {type === "choice" && <AnswerRows by={id} />}
      {type === "area" && <MenuEntry at={`${at}.unit`} label="Measured in" options={unitOptions(ACRE)} />}
      {(type === "count" || type === "number") && (
        <TextEntry at={`${at}.unit`} label="What is counted" hint="Such as homes or rooms." />
      )}
      {listed ? (
        <MenuEntry
          at={`${at}.default`}
          label="Usual answer"
          options={
            type === "choice"
              ? [
                  { value: "", label: "None: it must be chosen" },
                  ...options.map((option) => ({ value: option.id, label: option.label })),
                ]
              : optionsOf({ "": "No", yes: "Yes" })
          }
        />
      ) : (
        <TextEntry
          at={`${at}.default`}
          label="Usual answer"
          hint="If this is blank, it must be answered."
          inputMode="decimal"
        />
      )}
      <TextEntry
        at={`${at}.name`}
        label="Its name in links"
        hint="Keep it the same once you have published."
        placeholder={questionNames(draft).get(id)}
      />
      <RemarkOn at={at} />
    </section>
  );
}

export function unitOptions(like: Unit): { value: string; label: string }[] {
  const spelled: Readonly<Record<string, string>> = {
    "US gal": "Gallons (US)",
    "imp. gal": "Gallons (imperial)",
    kgal: "Thousands of US gallons",
    "cu ft": "Cubic feet",
    CCF: "Hundreds of cubic feet (CCF)",
    "m³": "Cubic metres",
    kL: "Kilolitres",
    ha: "Hectares",
    "m²": "Square metres",
    "sq ft": "Square feet",
  };
  return unitsLike(like)
    .map(({ name }) => plural(name))
    .map((value) => ({ value, label: spelled[value] ?? value.charAt(0).toUpperCase() + value.slice(1) }));
}

/** The questions that the charges have brought in. */
export function Questions(): ReactNode {
  const { draft } = useEditor();
  const cards = draft.questions.flatMap((question, index) =>
    isUsed(draft, question.id) ? [<QuestionCard key={question.id} question={question} index={index} />] : [],
  );
  return cards.length > 0 ? (
    cards
  ) : (
    <p className="hint">
      There are none yet. Customers are asked a question as soon as a charge depends on it.
    </p>
  );
}
