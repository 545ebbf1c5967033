// What a page's form opens on: its address, or else what this tab left in it, or else the worked example.
import type { Estimator } from "@/lib/estimator/estimator.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import { type Day, dayOnClock } from "@/lib/values/calendar.ts";
import { type Entries, toEntries } from "../form/entries.ts";
import { exampleEntries } from "../form/examples.ts";
import { readFormLink } from "../form/form-link.ts";
import { fragment } from "../ui/address.ts";
import { keptRates, strayRates } from "./kept-rates.ts";
import { linkLeftInTab } from "./keep-link.ts";

export interface Visit {
  today: Day;
  entries: Entries;
  /** The person was here before, and these are the entries that they left. */
  resumed: boolean;
  /** It opens on something other than the worked example that the page was built with. */
  linked: boolean;
  /** The rates in the address that were passed over. */
  strayRates: string[];
}

function situationInAddress(estimator: Estimator): string | undefined {
  return estimator.sections?.find(({ id }) => fragment().has(id))?.id;
}

export function entriesInAddress(estimator: Estimator, today: Day): Entries {
  return (
    readFormLink(estimator, location.search, today) ?? {
      ...exampleEntries(estimator, today, situationInAddress(estimator)),
      ...toEntries(estimator, keptRates(estimator)),
    }
  );
}

export function arrive(estimator: Estimator): Visit {
  const today = dayOnClock(new Date());
  const bare = !readFormLink(estimator, location.search, today) && !situationInAddress(estimator);
  const left = readFormLink(estimator, linkLeftInTab(estimator, bare, today) ?? "", today);
  return {
    today,
    entries: left ?? entriesInAddress(estimator, today),
    resumed: Boolean(left),
    linked: Boolean(left || location.search || location.hash),
    strayRates: strayRates(estimator),
  };
}

/** On a slow connection, the prerendered form can be filled in before it is hydrated. */
export function typedEarly(): Texts {
  const controls = document.querySelectorAll<HTMLInputElement | HTMLSelectElement>(
    "[data-pending] form [name]",
  );
  const changed = [...controls].flatMap((control): [string, string][] => {
    if (control instanceof HTMLSelectElement)
      return control.selectedOptions[0]?.defaultSelected ? [] : [[control.name, control.value]];
    if (control.type === "checkbox")
      return control.checked === control.defaultChecked ? [] : [[control.name, control.checked ? "yes" : ""]];
    return control.value === control.defaultValue ? [] : [[control.name, control.value]];
  });
  return Object.fromEntries(changed);
}
