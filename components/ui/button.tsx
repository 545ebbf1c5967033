"use client";

import type { ComponentProps, ReactNode } from "react";
import { useLive } from "./use-live.ts";

/** A button that submits nothing. On a prerendered page, it is disabled until hydration. */
export function Button(props: ComponentProps<"button">): ReactNode {
  return <button type="button" disabled={!useLive()} {...props} />;
}
