import { type ReactNode, useState } from "react";
import { billedField } from "@/lib/inputs/billed-field.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import { type BillCheck, checkBill } from "@/lib/planning/check-bill.ts";
import { formatChange } from "@/lib/values/format.ts";
import { Settings } from "../form/settings.tsx";
import { Announcer } from "../ui/announcer.tsx";
import { NEEDS_FORM, type ToolProps } from "./tool.ts";
import { Verdict } from "./verdict.tsx";

const UNEXPLAINED =
  "No discount, other reading or other rate year accounts for that exactly. Look on the bill for a balance carried over, a charge that is not included here, or newer rates, which you can enter under “My bill shows different rates”.";

function verdict({ difference, explanations }: BillCheck): string[] {
  if (difference.isZero()) return ["Your bill matches the estimate to the cent."];
  return [
    `Your bill is ${formatChange(difference, "the estimate")}.`,
    ...(explanations.length > 0 ? explanations : [UNEXPLAINED]),
  ];
}

export default function CheckBill({ estimator, texts }: ToolProps): ReactNode {
  const [typed, setTyped] = useState<Texts>({});
  const check = typed.billed?.trim() ? checkBill(estimator, texts, typed.billed) : undefined;
  const problems = check?.ok === false ? check.problems : [];
  const own = problems.find(({ input }) => input === "billed");
  const sentences = check?.ok ? verdict(check) : problems.length > 0 && !own ? [NEEDS_FORM] : [];
  return (
    <>
      <Settings fields={{ billed: billedField }} texts={typed} problems={problems} onAnswer={setTyped} />
      <Verdict sentences={sentences} />
      <Announcer text={own?.message ?? sentences.join(" ")} />
    </>
  );
}
