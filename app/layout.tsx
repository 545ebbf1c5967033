import type { Metadata } from "next";
import type { ReactNode } from "react";
import { StalledNotice, StartGuard } from "@/components/site/start-guard.tsx";
import { Started } from "@/components/site/started.tsx";
import { sitePath } from "@/components/ui/site-path.ts";
import "./globals.css";

export const metadata: Metadata = {
  title: { default: "Waterbill: estimate your water bill", template: "%s | Waterbill" },
  description: "Estimate your water bill to the cent, with every line explained.",
  icons: sitePath("/icon.svg"),
};

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" suppressHydrationWarning>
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
