"use client";

import type { ReactNode } from "react";
import { TellingButton } from "./telling-button.tsx";

/** A sandboxed frame passes over `print` in silence, which shows only in its event not coming. */
function printPage(): string | undefined {
  let began = false;
  addEventListener("beforeprint", () => (began = true), { once: true });
  print();
  return began || parent === window
    ? undefined
    : "If nothing opened, this site blocks printing here. Copy the link, and print from there.";
}

export function PrintButton(): ReactNode {
  return <TellingButton label="Print" act={printPage} />;
}
