import { type ReactNode, useState } from "react";
import { MAX_ETO_MEGABYTES, readDailyEto } from "@/lib/readings/daily-eto.ts";
import { formatQuantity } from "@/lib/values/format.ts";
import { PastedTable } from "../import/pasted-table.tsx";
import { Announcer } from "../ui/announcer.tsx";

export default function DailyEto({ onFill }: { onFill: (text: string) => void }): ReactNode {
  const [list, setList] = useState<{ text: string; result?: ReturnType<typeof readDailyEto> }>({ text: "" });
  const { text, result } = list;
  function change(next: string): void {
    const read = next.trim() ? readDailyEto(next) : undefined;
    setList({ text: next, result: read });
    if (read) onFill(read.ok ? read.total : "");
  }
  const problem = result?.ok === false ? result.problems[0] : undefined;
  return (
    <>
      <PastedTable
        label="Daily ETo"
        hint="One value in inches for each day of the bill, or a table with an ETo column."
        placeholder={"0.24\n0.26\n0.25"}
        megabytes={MAX_ETO_MEGABYTES}
        text={text}
        problem={problem}
        onChange={change}
      />
      {result?.ok && (
        <p className="text-sm font-medium">
          {formatQuantity(String(result.days), "day|days")}, adding up to {result.total} inches.
        </p>
      )}
      <Announcer text={problem?.message ?? ""} />
    </>
  );
}
