import type { Metadata } from "next";
import type { ReactNode } from "react";
import { StalledNotice, StartGuard } from "@/components/site/start-guard.tsx";
import { Started } from "@/components/site/started.tsx";
import { filePath } from "@/components/ui/site-path.ts";
import { LOCALE, t } from "@/lib/values/words.ts";
import "./globals.css";

export const metadata: Metadata = {
  title: { default: t`Waterbill: estimate your water bill`, template: "%s | Waterbill" },
  description: t`Estimate your water bill to the cent, with every line explained.`,
  icons: { icon: filePath("/icon.svg"), apple: filePath("/icon-192.png") },
};

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang={LOCALE} suppressHydrationWarning>
      <head>
        <StartGuard />
      </head>
      <body>
        <StalledNotice />
        {children}
        <Started />
      </body>
    </html>
  );
}
