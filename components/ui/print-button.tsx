"use client";

import type { ReactNode } from "react";
import { Button } from "./button.tsx";

export function PrintButton(): ReactNode {
  return (
    <Button className="button" onClick={() => print()}>
      Print
    </Button>
  );
}
