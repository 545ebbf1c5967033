import type { ReactNode } from "react";
import { sitePath } from "../ui/site-path.ts";

const NAV_LINK = "text-quiet hover:text-ink py-2 text-sm underline-offset-4 hover:underline";

export function SiteFrame({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="mx-auto max-w-6xl px-4 sm:px-6 print:p-0">
      <a href="#main" className="button absolute -top-20 left-4 z-20 focus:top-2 print:hidden">
        Skip to the content
      </a>
      <header className="flex flex-wrap items-center justify-between gap-x-4 py-1 sm:py-4 print:hidden">
        <a href={sitePath("/")} className="flex items-center gap-2 py-2 text-lg font-semibold">
          <img src={sitePath("/icon.svg")} alt="" width={26} height={26} />
          Waterbill
        </a>
        <nav aria-label="Site" className="flex gap-6">
          <a className={`${NAV_LINK} max-sm:hidden`} href={sitePath("/")}>
            Find your utility
          </a>
          <a className={`${NAV_LINK} max-sm:hidden`} href={sitePath("/rate-editor/")}>
            Enter your rates
          </a>
          <a className={NAV_LINK} href={sitePath("/add-to-your-site/")}>
            Add this to your site
          </a>
        </nav>
      </header>
      <main id="main" className="min-h-[75vh] pb-6 sm:pt-4 sm:pb-12 print:min-h-0 print:p-0">
        {children}
      </main>
      <footer className="border-rule hint flex flex-wrap items-center justify-between gap-x-6 border-t py-4 print:hidden">
        <p>Waterbill gives estimates from published rates. Only your utility can issue your bill.</p>
        <p className="flex gap-6">
          <a className="link py-2" href={sitePath("/rate-editor/")}>
            Rate editor
          </a>
          <a className="link py-2" href={sitePath("/rate-file/")}>
            Open a rate file
          </a>
        </p>
      </footer>
    </div>
  );
}
