"use client";

import { useEffect } from "react";
import { filePath } from "../ui/site-path.ts";

async function keep(): Promise<void> {
  if (parent !== window) return;
  const registration = await navigator.serviceWorker.register(filePath("/sw.js"));
  // A first visit loads before there is a worker to see it, so the page says what it is made of.
  const send = (): void => {
    const loaded = performance.getEntriesByType("resource").map(({ name }) => name);
    const urlsToCache = [...new Set([location.origin + location.pathname, ...loaded])];
    registration.active?.postMessage({ type: "CACHE_URLS", payload: { urlsToCache } });
  };
  const sendOnceActive = (): void => {
    const next = registration.installing ?? registration.waiting;
    next?.addEventListener("statechange", () => next.state === "activated" && send());
  };
  send();
  sendOnceActive();
  registration.addEventListener("updatefound", sendOnceActive);
}

/** Starts the service worker, and has it keep this page. A page inside another keeps nothing. */
export function KeepOffline(): null {
  // Without HTTPS, or with storage blocked, the site simply needs a connection.
  useEffect(() => void keep().catch(() => undefined), []);
  return null;
}
