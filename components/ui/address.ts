/** What an address may carry besides an estimator's inputs. */
type Setting = "accent" | "theme" | "tariff" | "estimator";

/** Puts the page's own settings after a query of inputs. */
export function queryWith(inputs: string, ...settings: Setting[]): string {
  const current = new URLSearchParams(location.search);
  const query = new URLSearchParams(inputs);
  for (const name of settings) {
    const value = current.get(name);
    if (value) query.set(name, value);
  }
  const text = query.toString();
  return text && `?${text}`;
}

/** Replaces the address, so that typing adds nothing to the history. False when the browser refused. */
export function replaceQuery(query: string): boolean {
  try {
    if (location.search !== query) history.replaceState(history.state, "", location.pathname + query);
    return true;
  } catch {
    return false;
  }
}
