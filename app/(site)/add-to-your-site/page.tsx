import type { Metadata } from "next";
import type { ReactNode } from "react";
import { EmbedBuilder } from "@/components/embed/embed-builder.tsx";
import { OfflineCopy } from "@/components/site/offline-copy.tsx";
import { estimators } from "@/lib/tariffs/index.ts";

export const metadata: Metadata = { title: "Add this to your site" };

export default function Page(): ReactNode {
  return (
    <>
      <h1 className="title">Add this to your site</h1>
      <p className="text-quiet mt-2 max-w-2xl">
        Choose how it looks, copy one line, and paste it into an HTML block on your page. It sets no cookies
        and needs no account.
      </p>
      <EmbedBuilder
        choices={estimators.map(({ id, name, tariff }) => ({
          id,
          name,
          utility: tariff.utility,
        }))}
      />
      <OfflineCopy lazy={["form"]} />
    </>
  );
}
