// Section J.16's conditions as questions with no default, so that no credit shows before they are answered.
import { choiceField } from "../../../inputs/choice-fields.ts";
import { type Field, type Texts } from "../../../inputs/field.ts";
import { t } from "../../../values/words.ts";
import { EXCLUSIONS } from "./inputs.ts";

type Exclusion = keyof typeof EXCLUSIONS;

function question(
  label: string,
  answers: Partial<Record<Exclusion | "fine" | "burst", string>>,
): Field<string> {
  const options = Object.entries(answers).map(([value, text]) => ({ value, label: text }));
  return choiceField({ label, options });
}

export const SCREENING = {
  leaked: question(t`What leaked?`, {
    fine: t`A buried or covered pipe`,
    drippingTap: t`A toilet or a tap`,
    sprinkler: t`A sprinkler`,
    frozenPipe: t`An unprotected pipe that froze`,
    visibleLeak: t`A pipe in plain view`,
    burst: t`A fixture that broke suddenly, fixed at once`,
    faultyFixture: t`Another faulty fixture`,
  }),
  repaired: question(t`Is it repaired, with a receipt or other proof?`, { fine: t`Yes`, notRepaired: t`No` }),
  adjusted: question(t`Has the property had a leak adjustment in the last 36 months?`, {
    fine: t`No`,
    recentAdjustment: t`Yes`,
  }),
  built: question(t`Is the building less than a year old?`, { fine: t`No`, newConstruction: t`Yes` }),
};

/** Why there is no credit, by the answers so far. */
export function exclusionsIn(answers: Texts): string[] {
  const given = Object.keys(SCREENING).map((name) => answers[name] ?? "");
  return Object.entries(EXCLUSIONS).flatMap(([name, reason]) => (given.includes(name) ? [reason] : []));
}
