import { type ReactNode, useMemo, useRef } from "react";
import { TablePreview, TableQuestion } from "@/components/import/table-preview.tsx";
import { type TableDraft, TableSource } from "@/components/import/table-source.tsx";
import { Notes } from "@/components/ui/notes.tsx";
import { useTabState } from "@/components/ui/storage.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import { type DailyEto, MAX_ETO_MEGABYTES, readDailyEto } from "@/lib/readings/daily-eto.ts";
import { problemsOf } from "@/lib/values/refusal.ts";
import { t, tn } from "@/lib/values/words.ts";

function read(draft: TableDraft | undefined): DailyEto | undefined {
  return draft?.text.trim() ? readDailyEto(draft.text, draft.options) : undefined;
}

export default function DailyValues({ onFill }: { onFill: (text: string) => void }): ReactNode {
  const [draft, setDraft] = useTabState<TableDraft>("waterbill:eto");
  const result = useMemo(() => read(draft), [draft]);
  const filled = useRef(false);

  function change(next: TableDraft): void {
    const added = read(next);
    setDraft(next);
    // A list that cannot be read takes away the total that it gave, and leaves alone a figure that was typed.
    if (added?.ok || (filled.current && !next.name)) onFill(added?.ok ? added.total : "");
    filled.current ||= added?.ok === true;
  }

  const settings = {
    options: draft?.options ?? {},
    onOptions: (options: Texts) => draft && change({ ...draft, options }),
  };
  const [problem] = problemsOf(result);
  return (
    <>
      <TableSource
        label={t`Or paste daily ETo`}
        hint={t`One value in inches for each day of the bill, or a table with an ETo column.`}
        placeholder={"0.24\n0.26\n0.25"}
        megabytes={MAX_ETO_MEGABYTES}
        draft={draft}
        onDraft={change}
      />
      {result?.understood && <TablePreview understood={result.understood} {...settings} />}
      {problem && <TableQuestion problem={problem} {...settings} />}
      {result?.ok && (
        <div role="status" className="space-y-2">
          <p className="text-sm font-medium">
            {tn(
              result.days,
              "# day, adding up to {1} inches.",
              "# days, adding up to {1} inches.",
              result.total,
            )}
          </p>
          <Notes items={[...(draft?.notices ?? []), ...result.notices]} />
        </div>
      )}
    </>
  );
}
