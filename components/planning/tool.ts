import type { Estimator } from "@/lib/estimator/estimator.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import type { Answer } from "../form/field-input.tsx";

/** What each planning tool is given. */
export interface ToolProps {
  estimator: Estimator;
  texts: Texts;
  onAnswer: Answer;
  onFill: (texts: Texts) => void;
}

export const NEEDS_FORM = "Complete the form first.";
