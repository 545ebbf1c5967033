"use client";

import { useEffect } from "react";
import { sitePath } from "../ui/site-path.ts";

/** Starts the service worker that keeps the site for when there is no signal. */
export function OfflineCopy(): null {
  useEffect(() => {
    const register = async (): Promise<void> => {
      try {
        await navigator.serviceWorker.register(sitePath("/sw.js"));
      } catch {
        // Without HTTPS, or with storage blocked, the site simply needs a connection.
      }
    };
    if (process.env.NODE_ENV !== "production") return;
    // Storing the whole site waits until this page has had the connection and the processor to itself.
    const timer = setTimeout(() => void register(), 1000);
    return () => clearTimeout(timer);
  }, []);
  return null;
}
