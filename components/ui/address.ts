import { useSyncExternalStore } from "react";

/** What an address may carry besides an estimator's inputs. */
const SETTINGS = ["accent", "theme", "tariff", "estimator", "kept"] as const;
type Setting = (typeof SETTINGS)[number];

/** Puts some of the page's own settings, or all of them, after a query of inputs. */
export function queryWith(inputs: string, settings: readonly Setting[] = SETTINGS): string {
  const current = new URLSearchParams(location.search);
  const query = new URLSearchParams(inputs);
  for (const name of settings) {
    const value = current.get(name);
    if (value) query.set(name, value);
  }
  const text = query.toString();
  return text && `?${text}`;
}

/** Replaces parts of the address, so that typing adds nothing to the history. False when the browser refused. */
export function replaceAddress({ search = location.search, hash = location.hash }): boolean {
  const moved = hash !== location.hash;
  try {
    if (moved || search !== location.search)
      history.replaceState(history.state, "", location.pathname + search + hash);
  } catch {
    return false;
  }
  if (moved) dispatchEvent(new Event("hashchange"));
  // Safari throws when it refuses, and Chromium says nothing.
  return location.search === search;
}

function onHashChange(listener: () => void): () => void {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

/** The part of the address that no server sees: a tool or a situation by its name, a `property` and a `sheet`. */
export function fragment(hash = location.hash): URLSearchParams {
  return new URLSearchParams(hash.slice(1));
}

/** Sets some parts of the fragment, and leaves the rest. A name alone is given as true, and is removed with false. */
export function changeFragment(parts: Readonly<Record<string, string | boolean>>): void {
  const kept = location.hash
    .slice(1)
    .split("&")
    .filter((part) => part && !((part.split("=")[0] ?? "") in parts));
  const added = Object.entries(parts).flatMap(([name, value]) => {
    if (typeof value === "string") return [`${name}=${encodeURIComponent(value)}`];
    return value ? [name] : [];
  });
  const hash = [...kept, ...added].join("&");
  replaceAddress({ hash: hash && `#${hash}` });
}

export function useFragment(): URLSearchParams {
  return fragment(
    useSyncExternalStore(
      onHashChange,
      () => location.hash,
      () => "",
    ),
  );
}
