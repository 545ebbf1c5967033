"use client";

import type { ComponentProps, ReactNode } from "react";
import { useLive } from "./use-live.ts";

/** A button that is part of the built page. It stays disabled until the script that works it has arrived. */
export function Button(props: ComponentProps<"button">): ReactNode {
  return <button type="button" disabled={!useLive()} {...props} />;
}
