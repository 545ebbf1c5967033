import type { ReactNode } from "react";
import { EditorPage } from "@/components/editor/editor-page.tsx";
import { OfflineCopy, TOOL_FOLDERS } from "@/components/site/offline-copy.tsx";
import type { Metadata } from "next";

export const metadata: Metadata = { title: "Make a calculator from your rates" };

export default function Page(): ReactNode {
  return (
    <>
      <EditorPage />
      <OfflineCopy lazy={["components/editor", ...TOOL_FOLDERS]} />
    </>
  );
}
