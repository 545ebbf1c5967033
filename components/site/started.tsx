"use client";

import { useLayoutEffect } from "react";

/** Tells `StartGuard` that the page's scripts are running. */
export function Started(): null {
  useLayoutEffect(() => document.documentElement.setAttribute("data-started", ""), []);
  return null;
}
