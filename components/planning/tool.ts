import type { Estimator } from "@/lib/estimator/estimator.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import type { RecordKind } from "@/lib/planning/saved-record.ts";
import { t } from "@/lib/values/words.ts";
import type { Answer } from "../form/field-input.tsx";

export interface Priced {
  estimator: Estimator;
  texts: Texts;
}

/** What a planning tool that can change the form is given. */
export interface ToolProps extends Priced {
  onAnswer: Answer;
  onFill: (texts: Texts) => void;
}

export const NEEDS_FORM = t`Complete the form first.`;

export function storageKey(owner: string, kind: RecordKind): string {
  return `waterbill:${owner}:${kind}`;
}
