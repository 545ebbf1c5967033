import { yearField, yesNoField } from "../../../inputs/choice-fields.ts";
import { type FieldText, required } from "../../../inputs/field.ts";
import { quantityField } from "../../../inputs/number-fields.ts";
import { CUBIC_METRE } from "../../../values/units.ts";
import { t } from "../../../values/words.ts";
import { BYLAW } from "../bylaw.ts";

/** Each answer of yes rules out a credit under J.16, for this reason. */
export const EXCLUSIONS = {
  otherArea: t`Only Silver Star is billed by volume under this bylaw, so elsewhere there is no charge to credit. At Gunter-Ellison, ask the City of Enderby.`,
  notRepaired: t`The leak must be repaired, with a plumber's receipt or other proof.`,
  recentAdjustment: t`A property gets one leak adjustment every 36 months.`,
  visibleLeak: t`A leak that is above ground or visible does not qualify, unless a wall, housing or other permanent structure covers it.`,
  frozenPipe: t`Pipes that froze for lack of protection do not qualify.`,
  sprinkler: t`Broken sprinkler heads and above-ground sprinklers do not qualify.`,
  drippingTap: t`Dripping taps and leaking toilets do not qualify.`,
  faultyFixture: t`A faulty fixture qualifies only if it broke catastrophically and was fixed at once.`,
  newConstruction: t`New construction does not qualify in its first year.`,
} as const;

const water = (text: FieldText) => required(quantityField({ ...text, unit: CUBIC_METRE, max: 10_000_000 }));
const question = (label: string) => yesNoField({ label, section: "eligibility" });

export const fields = {
  year: yearField(BYLAW.sets, "required"),
  otherArea: yesNoField({ label: t`My property is not at Silver Star` }),
  use: water({
    label: t`Water used with the leak`,
    hint: t`From the bill or the meter, for one year at most.`,
  }),
  usualUse: water({
    label: t`Your usual use`,
    hint: t`Your average over the same length of time, from earlier bills.`,
  }),
  notRepaired: question(t`The leak is not repaired, or I have no proof that it is`),
  recentAdjustment: question(t`The property had a leak adjustment in the last 36 months`),
  visibleLeak: {
    ...question(t`The leak was out in the open, above ground or in plain view`),
    hint: t`Leave this unticked if a wall, housing or other permanent structure covered it, as with a pipe in a wall.`,
  },
  frozenPipe: question(t`A pipe or fixture froze without enough protection`),
  sprinkler: question(t`It was a sprinkler head or an above-ground sprinkler`),
  drippingTap: question(t`It was a dripping tap or a leaking toilet`),
  faultyFixture: question(t`It was a faulty fixture, other than a sudden break fixed at once`),
  newConstruction: question(t`The building is less than a year old`),
};
