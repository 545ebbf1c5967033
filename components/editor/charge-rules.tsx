import type { ReactNode } from "react";
import type { ChargeDraft, ScaleDraft } from "@/lib/drafts/draft-schema.ts";
import { answersTo, type QuestionPlan } from "@/lib/drafts/sheet-draft.ts";
import { quote } from "@/lib/values/format.ts";
import { AnswerRows, listOfRows, QuestionWording } from "./answer-rows.tsx";
import { MenuEntry, optionsOf, RemarkOn, TextEntry, TickList } from "./controls.tsx";
import { FigureEntry } from "./figure-entry.tsx";
import { startSeasons } from "./figure-forms.ts";
import { CHOICES, COUNTS, questionOptions, takeQuestion, WINTER } from "./question-menu.ts";
import { limitsIn } from "./tier-entries.tsx";
import { useEditor, valueAt } from "./use-draft.ts";

export interface ChargeProps {
  at: string;
  charge: ChargeDraft;
}

const LENGTHS = {
  "": "Bill",
  day: "Day",
  month: "Month",
  quarter: "Quarter",
  "half year": "Half year",
  year: "Year, shared equally between bills",
  days: "So many days",
  months: "So many months",
  bill: "Bill, however long or short",
};

/** What an amount or a limit is for: a length of time, and homes, acres or the like. */
export function ScaleEntries({ at, charge: { per }, subject }: ChargeProps & { subject: string }): ReactNode {
  const { draft, edit } = useEditor();
  const options = questionOptions(draft, ["count", "number", "area"], COUNTS, "For each ");
  const pick = (index: number) => (value: string) =>
    edit((next) => {
      const { answers } = valueAt<ScaleDraft>(next, `${at}.per`);
      answers.splice(index, 1, ...(value ? [{ question: takeQuestion(next, value, COUNTS) }] : []));
    });
  return (
    <div className="space-y-3">
      <div className="grid gap-3 @sm:grid-cols-2">
        <MenuEntry at={`${at}.per.time`} label={`${subject} per`} options={optionsOf(LENGTHS)} />
        {/s$/.test(per.time ?? "") && (
          <TextEntry at={`${at}.per.count`} label={`How many ${per.time}`} inputMode="decimal" />
        )}
        <MenuEntry
          at={`${at}.per.answers.0`}
          label="Counted"
          value={per.answers[0]?.question ?? ""}
          options={[{ value: "", label: "Once for the account" }, ...options]}
          onPick={pick(0)}
        />
      </div>
      {per.answers.map(({ question }, index) => (
        <div key={index} className="border-rule grid gap-3 border-l-2 pl-3 @sm:grid-cols-2">
          <QuestionWording id={question} />
          <TextEntry
            at={`${at}.per.answers.${index}.size`}
            label="For every"
            placeholder="1"
            inputMode="decimal"
            after={draft.questions.find(({ id }) => id === question)?.unit}
          />
          {index < 2 && (
            <MenuEntry
              at={`${at}.per.answers.${index + 1}`}
              label="And also counted"
              value={per.answers[index + 1]?.question ?? ""}
              options={[{ value: "", label: "No further" }, ...options]}
              onPick={pick(index + 1)}
            />
          )}
        </div>
      ))}
      <RemarkOn at={`${at}.per`} />
    </div>
  );
}

/** Who pays a charge: everyone, or those who give some answers. */
export function Conditions({ at, charge: { when, kind, name } }: ChargeProps): ReactNode {
  const { draft, edit } = useEditor();
  const box: QuestionPlan = {
    type: "yes-no",
    label: `${kind === "discount" ? "I get the" : "I pay the"} ${name.trim().toLowerCase() || "charge"}`,
  };
  const offers = { "a box that they tick": box, ...CHOICES };
  const options = [
    ...questionOptions(draft, ["choice", "yes-no"], offers, "Some, by "),
    { value: "season", label: "Only in some seasons" },
  ];
  const pick = (index: number) => (value: string) =>
    edit((next) => {
      const by = takeQuestion(next, value, offers);
      if (by === "season") startSeasons(next);
      const answers =
        answersTo(next, by)
          ?.slice(0, 1)
          .map(({ id }) => id) ?? [];
      valueAt<ChargeDraft>(next, at).when.splice(index, 1, ...(by ? [{ by, answers }] : []));
    });
  return [...when, undefined].map((condition, index) => {
    const by = condition?.by ?? "";
    const rows = answersTo(draft, by) ?? [];
    const free = options.filter(({ value }) => value === by || !when.some((other) => other.by === value));
    return (
      <div key={index} className="space-y-3">
        <MenuEntry
          at={`${at}.when.${index}.by`}
          label={index > 0 ? "And among those" : kind === "discount" ? "Who gets it" : "Who pays it"}
          value={by}
          options={[{ value: "", label: "Everyone" }, ...free]}
          onPick={pick(index)}
        />
        {condition && (
          <div className="border-rule space-y-3 border-l-2 pl-3">
            <QuestionWording id={by} />
            {listOfRows(draft, by) && <AnswerRows by={by} />}
            <TickList
              at={`${at}.when.${index}.answers`}
              about={`${at}.when.${index}`}
              label="It applies when the answer is"
              options={rows.map(({ id, label }, row) => ({ value: id, label: label || `Answer ${row + 1}` }))}
            />
          </div>
        )}
      </div>
    );
  });
}

/** The charges that a tax, discount, minimum or maximum is worked out from. */
export function BaseEntries({ at, charge }: ChargeProps): ReactNode {
  const { draft, edit } = useEditor();
  const above = draft.charges.slice(
    0,
    draft.charges.findIndex(({ id }) => id === charge.id),
  );
  const services = new Set(above.flatMap(({ service }) => service?.trim() || []));
  const offered = [
    ...above.map(({ id, name }) => ({ value: id, label: name || "A charge with no name" })),
    ...[...services].map((value) => ({ value, label: `Everything under ${quote(value)}` })),
  ];
  const gone = (charge.of ?? [])
    .filter((value) => !offered.some((option) => option.value === value))
    .map((value) => ({
      value,
      label: `${draft.charges.find(({ id }) => id === value)?.name ?? "One that was removed"} (no longer above)`,
    }));
  return (
    <>
      <MenuEntry
        at={`${at}.base`}
        label={charge.kind === "percent" || charge.kind === "discount" ? "Worked out on" : "It applies to"}
        value={charge.of ? "some" : ""}
        options={optionsOf({ "": "All the charges above this one", some: "Only some of them" })}
        onPick={(value) => edit((next) => void (valueAt<ChargeDraft>(next, at).of = value ? [] : undefined))}
      />
      {charge.of && <TickList at={`${at}.of`} label="Which charges" options={[...offered, ...gone]} />}
    </>
  );
}

/** Which water a charge bills, where that is not simply the water used. */
export function WaterEntries({ at, charge }: ChargeProps): ReactNode {
  const { draft, edit } = useEditor();
  const unit = limitsIn(draft, charge);
  return (
    <>
      <FigureEntry
        at={`${at}.included`}
        charge={charge}
        label="Water included at no charge"
        hint={`In ${unit}.`}
      />
      <MenuEntry
        at={`${at}.on`}
        label="It is charged on"
        options={[
          { value: "", label: "The water used" },
          ...questionOptions(draft, ["volume"], WINTER, "Instead, "),
        ]}
        onPick={(value) =>
          edit((next) => void (valueAt<ChargeDraft>(next, at).on = takeQuestion(next, value, WINTER)))
        }
      />
      <QuestionWording id={charge.on} />
      <FigureEntry
        at={`${at}.share`}
        charge={charge}
        label="Share of that water which is billed"
        placeholder="100"
        after="%"
      />
      <FigureEntry at={`${at}.atLeast`} charge={charge} label="Least water billed" hint={`In ${unit}.`} />
      <FigureEntry
        at={`${at}.atMost`}
        charge={charge}
        label="Most water billed"
        hint={`A cap in ${unit}. For a winter average, choose “It varies”.`}
      />
      {charge.kind === "price" && <ScaleEntries at={at} charge={charge} subject="These volumes are" />}
    </>
  );
}
