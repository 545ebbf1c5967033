import type { ReactNode } from "react";
import type { SheetDraft } from "@/lib/drafts/draft-schema.ts";
import { answersTo, newId } from "@/lib/drafts/sheet-draft.ts";
import { quote } from "@/lib/values/format.ts";
import { AddButton, RemarkOn, RemoveButton, Rows, TextEntry } from "./controls.tsx";
import { useEditor } from "./use-draft.ts";

/** The list in the draft that holds a table's rows, where they can be added to, and how to start one. */
export function listOfRows(
  { questions }: SheetDraft,
  by: string,
): { at: string; noun: string; least: number; item: (label?: string) => object } | undefined {
  if (by === "season")
    return {
      at: "seasons",
      noun: "season",
      least: 2,
      item: (label = "") => ({ id: newId(), label, spans: "" }),
    };
  if (by === "date")
    return { at: "sets", noun: "date", least: 1, item: (from = "") => ({ id: newId(), from }) };
  const index = questions.findIndex(({ id, type }) => id === by && type === "choice");
  if (index < 0) return undefined;
  const noun = /meter|size/i.test(questions[index]?.label ?? "") ? "size" : "answer";
  return { at: `questions.${index}.options`, noun, least: 1, item: (label = "") => ({ id: newId(), label }) };
}

/** What a row stands for, which can be reworded wherever it is shown. */
export function RowHead({
  by,
  index,
  onCells,
}: {
  by: string;
  index: number;
  onCells?: (rows: string[][]) => void;
}): ReactNode {
  const { draft } = useEditor();
  const list = listOfRows(draft, by);
  if (!list) return <p className="py-2.5">{index === 0 ? "Yes" : "No"}</p>;
  const at = `${list.at}.${index}`;
  if (by === "date")
    return (
      <TextEntry
        bare
        at={`${at}.from`}
        label={index === 0 ? "First day of the first rates" : `First day of change ${index}`}
        placeholder={index === 0 ? "Until the change" : "1 July 2027"}
      />
    );
  if (by !== "season")
    return (
      <TextEntry
        bare
        at={`${at}.label`}
        label={`${list.noun === "size" ? "Size" : "Answer"} ${index + 1}`}
        placeholder={list.noun === "size" ? "Such as 3/4 inch" : "An answer"}
        onCells={onCells}
      />
    );
  return (
    <div className="space-y-1">
      <TextEntry bare at={`${at}.label`} label={`Season ${index + 1}`} placeholder="Name" />
      <TextEntry
        bare
        at={`${at}.spans`}
        label={`Dates of season ${index + 1}`}
        placeholder={index === 0 ? "May to September" : "1 October to 30 April"}
      />
    </div>
  );
}

/** The first rates cannot go, and nor can the last of a list's rows. */
export function RemoveRow({ by, index }: { by: string; index: number }): ReactNode {
  const { draft } = useEditor();
  const [list, rows = []] = [listOfRows(draft, by), answersTo(draft, by)];
  if (!list || rows.length <= list.least || (by === "date" && index === 0)) return <span className="w-8" />;
  return (
    <RemoveButton
      from={list.at}
      index={index}
      what={`the ${list.noun} ${quote(rows[index]?.label || String(index + 1))} from every charge`}
    />
  );
}

export function AddRow({ by }: { by: string }): ReactNode {
  const list = listOfRows(useEditor().draft, by);
  return (
    list && (
      <AddButton
        to={list.at}
        item={list.item}
      >{`Add ${list.noun === "answer" ? "an" : "a"} ${list.noun}`}</AddButton>
    )
  );
}

/** A question's answers, or the seasons, with no figures beside them. */
export function AnswerRows({ by }: { by: string }): ReactNode {
  const { draft } = useEditor();
  return (
    <Rows>
      {answersTo(draft, by)?.map(({ id }, index) => (
        <div key={id} className="grid grid-cols-[minmax(0,1fr)_auto] gap-1">
          <RowHead by={by} index={index} />
          <RemoveRow by={by} index={index} />
        </div>
      ))}
      {by === "season" && <RemarkOn at="seasons" />}
      <AddRow by={by} />
    </Rows>
  );
}

/** The wording of a question, beside a place that uses it. */
export function QuestionWording({ id }: { id: string | undefined }): ReactNode {
  const { questions } = useEditor().draft;
  const index = questions.findIndex((question) => question.id === id);
  if (index < 0) return null;
  return (
    <TextEntry
      at={`questions.${index}.label`}
      label={
        questions[index]?.type === "yes-no" ? "Customers tick a box that says" : "Customers are asked for"
      }
    />
  );
}
