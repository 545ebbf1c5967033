import type { Estimator } from "../estimator/estimator.ts";
import { formatDay, yearOf, type Day } from "../values/calendar.ts";
import type { ScaleDraft, SheetDraft, UpdateDraft } from "./draft-schema.ts";
import { newCharge, newDraft, newId, newQuestion, type QuestionPlan } from "./sheet-draft.ts";

interface Shape {
  title: string;
  about: string;
  parts: () => Partial<SheetDraft>;
}

export const HOMES: QuestionPlan = {
  type: "count",
  label: "Homes on the account",
  unit: "homes",
  default: "1",
};
export const ACRES: QuestionPlan = { type: "area", label: "Irrigated area", unit: "acres" };

const IN_GALLONS = { currency: "USD", unit: "US gal", pricesPer: "1,000", billing: "monthly" };

/** The common shapes of rates, with every figure blank. */
export const SHAPES: readonly Shape[] = [
  {
    title: "Flat rate",
    about: "The same amount on every bill, with no meter.",
    parts: () => ({ charges: [newCharge("amount", "Water service")] }),
  },
  {
    title: "One price for water",
    about: "A fixed charge, and one price for all the water used.",
    parts: () => ({ charges: [newCharge("amount", "Service charge"), newCharge("price", "Water")] }),
  },
  {
    title: "Tiers",
    about: "A fixed charge, and prices that step up or down with use.",
    parts: () => ({ charges: [newCharge("amount", "Service charge"), newCharge("tiers", "Water")] }),
  },
  {
    title: "Water and sewer",
    about: "A fixed charge and a price for each of the two.",
    parts: () => ({
      charges: ["Water", "Sewer"].flatMap((service) => [
        newCharge("amount", `${service} service charge`, { service }),
        newCharge("price", `${service} use`, { service }),
      ]),
    }),
  },
  {
    title: "Irrigation by the acre",
    about: "A yearly charge for each acre, and tiers in acre-feet per acre.",
    parts() {
      const area = newQuestion(ACRES);
      const per = (): ScaleDraft => ({ answers: [{ question: area.id }] });
      return {
        terms: { currency: "USD", unit: "acre-feet", pricesPer: "1", billing: "yearly" },
        questions: [area],
        charges: [
          newCharge("amount", "Land charge", { per: per() }),
          newCharge("tiers", "Water", { per: per() }),
        ],
      };
    },
  },
];

export function draftOfShape({ parts }: Shape, personal: boolean): SheetDraft {
  return newDraft({ terms: { ...IN_GALLONS }, personal, ...parts() });
}

/** The next rates of a built-in estimator, from this January or else from the one after its newest. */
export function newUpdate(
  { id, rates, rateSets }: Estimator,
  today: Day,
  after = rateSets.at(-1)?.from ?? "",
): UpdateDraft {
  return {
    id: newId(),
    estimator: id,
    from: formatDay(`${Math.max(yearOf(today), yearOf(after) + 1)}-01-01`),
    rates: [...rates.keys()].map((key) => ({ key, text: "" })),
    samples: [],
  };
}
