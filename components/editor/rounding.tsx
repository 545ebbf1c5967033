import type { ReactNode } from "react";
import type { RoundingDraft } from "@/lib/drafts/draft-schema.ts";
import { Question } from "../ui/question.tsx";
import { TextBox } from "../ui/text-box.tsx";
import { MenuEntry, optionsOf } from "./controls.tsx";
import { useEditor, valueAt } from "./use-draft.ts";

type Rule = [key: keyof RoundingDraft, label: string, step: string];

const OF_A_CHARGE: readonly Rule[] = [
  ["use", "The water used", "1"],
  ["amounts", "Each sum of money", "0.01"],
  ["dailyRate", "A fixed charge for one day", "0.01"],
  ["dailyUse", "The average use a day", "1"],
  ["limits", "A limit, once it is scaled", "1"],
  ["dailyLimit", "A limit for one day", "1"],
  ["factor", "Days billed ÷ days in an ordinary bill", "0.0001"],
  ["units", "Homes, acres or units of area", "1"],
];

const WAYS = {
  nearest: "To the nearest",
  down: "Down to",
  up: "Up to",
  even: "To the nearest, halves to even",
};

function RuleEntry({ at, label, usual }: { at: string; label: string; usual: string }): ReactNode {
  const { draft, set } = useEditor();
  const [, step = "", way = ""] = /^(.*) (\w+)$/.exec(valueAt<string | undefined>(draft, at) ?? "") ?? [];
  return (
    <div className="grid grid-cols-[minmax(0,1fr)_6rem] items-start gap-2">
      <MenuEntry
        at={at}
        label={label}
        value={way}
        options={optionsOf({ "": "As usual", ...WAYS })}
        onPick={(picked) => set(at, picked && `${step || usual} ${picked}`)}
      />
      {way && (
        <Question
          label="Step"
          control={(props) => (
            <TextBox
              {...props}
              aria-description={label}
              inputMode="decimal"
              value={step}
              onChange={({ target }) => set(at, `${target.value} ${way}`)}
            />
          )}
        />
      )}
    </div>
  );
}

/** The rounding of one charge, or with `at` as `round`, of the whole sheet. */
export function RoundingEntries({ at }: { at: string }): ReactNode {
  const whole = at === "round";
  const rules: readonly Rule[] = whole ? [...OF_A_CHARGE, ["total", "The total", "0.05"]] : OF_A_CHARGE;
  return (
    <>
      {whole && (
        <MenuEntry
          at="round.once"
          label="Cents are rounded"
          hint="If you are not sure, leave all this. A sample bill in the next step can find it for you."
          options={optionsOf({
            "": "On each line",
            charge: "Once for each charge",
            service: "Once for each service",
            bill: "Once for the whole bill",
          })}
        />
      )}
      {rules.map(([key, label, usual]) => (
        <RuleEntry key={key} at={`${at}.${key}`} label={label} usual={usual} />
      ))}
    </>
  );
}
