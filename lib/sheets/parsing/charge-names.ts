import { formatList } from "../../values/format.ts";
import { t } from "../../values/words.ts";
import { type ChargeHead, inOwnWords, questionNamed, runsIn, type SheetCharge } from "../sheet.ts";
import { describeYesNo, type SheetContext, type Slot } from "./context.ts";
import { keyFrom } from "./names.ts";
import type { ChargeData } from "./schema.ts";

/**
 * The key and label of a charge's rates. Charges that share a name are told apart by their service or their
 * conditions, and then by their place. The key is the same in every language, and the label is not.
 */
export function nameRates(
  context: SheetContext,
  charge: ChargeHead,
  at: number,
  all: readonly (ChargeData | undefined)[],
): Pick<Slot, "key" | "label"> {
  const { name, service, when } = charge;
  const own = (text: string): string => inOwnWords(context, text);
  const twins = all.filter((other) => other?.name === name);
  const parts = [{ key: name, label: own(name) }];
  if (service && twins.some((other) => other?.service !== service))
    parts.push({ key: service, label: own(service) });
  for (const [question, answers] of twins.length > 1 ? when : []) {
    const answer = answers.join(" or ");
    if (answer === "yes" || answer === "no") {
      const key = `${questionNamed(context, question)?.label}: ${answer}`;
      parts.push({ key, label: describeYesNo(context, question, answer) });
    } else parts.push({ key: answer, label: formatList(answers.map(own), "or") });
  }
  const key = parts.map((part) => keyFrom(part.key)).join(".");
  const label = parts.map((part) => part.label).join(", ");
  const taken = context.leaves.some(
    ({ slot }) =>
      all[slot.charge]?.name === name &&
      slot.label.startsWith(label) &&
      slot.sets.some((set) => runsIn(charge, set)),
  );
  return taken ? { key: `${key}.${at + 1}`, label: t`${label} (charge ${at + 1})` } : { key, label };
}

/** A charge in the words that the bill shows. Where two services share its name, that includes its service. */
export function asBilled(
  context: SheetContext,
  charge: SheetCharge,
  all: readonly SheetCharge[],
): SheetCharge {
  const own = (text: string): string => inOwnWords(context, text);
  const service = charge.service && own(charge.service);
  const shared =
    service && all.some((other) => other.name === charge.name && other.service !== charge.service);
  return {
    ...charge,
    name: shared ? `${service}: ${own(charge.name)}` : own(charge.name),
    service,
    ...("named" in charge && { named: charge.named.map(own) }),
  };
}
