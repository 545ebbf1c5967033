import type { Metadata } from "next";
import type { ReactNode } from "react";
import { EmbedFrame } from "@/components/embed/embed-frame.tsx";

export const metadata: Metadata = { robots: { index: false } };

export default function EmbedLayout({ children }: { children: ReactNode }): ReactNode {
  return <EmbedFrame>{children}</EmbedFrame>;
}
