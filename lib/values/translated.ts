import { setupI18n, type Messages } from "@lingui/core";
import { LOCALE, type Value } from "./words.ts";

// Figures are written as in the United States, in every language.
const i18n = setupI18n({ locale: LOCALE, locales: `${LOCALE}-US`, messages: { [LOCALE]: {} } });

/** Stands in for `t` and `tn` in a translated build. Each call brings its own message, so a page loads only those that it shows. */
export function translated(message: Messages[string], ...values: Value[]): string {
  i18n.load(LOCALE, { message });
  return i18n._("message", { ...values });
}
