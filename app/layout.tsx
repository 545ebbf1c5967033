import type { Metadata } from "next";
import type { ReactNode } from "react";
import { sitePath } from "@/components/ui/site-path.ts";
import "./globals.css";

export const metadata: Metadata = {
  title: { default: "Waterbill: estimate your water bill", template: "%s | Waterbill" },
  description: "Estimate your water bill to the cent, with every line explained.",
  icons: sitePath("/icon.svg"),
};

/** Runs before the first paint, so that neither the worked example nor the wrong theme flashes up. */
const BEFORE_PAINT = `{const page=document.documentElement.dataset,theme=new URLSearchParams(location.search).get("theme");
if(location.search||location.hash)page.linked="";
if(/^(light|dark)$/i.test(theme))page.theme=theme.toLowerCase()}`;

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <script dangerouslySetInnerHTML={{ __html: BEFORE_PAINT }} />
        {/* The page is small, so it is laid out once, whole, instead of again for each piece that arrives. */}
        <link rel="expect" href="#end" blocking="render" />
      </head>
      <body>
        {children}
        <div id="end" />
      </body>
    </html>
  );
}
