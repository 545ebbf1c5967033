"use client";

import { useEffect, useLayoutEffect, useRef, type ReactNode } from "react";
import { t } from "@/lib/values/words.ts";
import { keptQuery } from "../calculator/kept-rates.ts";
import { tellHost } from "../calculator/tell-host.ts";
import { queryWith } from "../ui/address.ts";
import { paletteFor, parseColour } from "../ui/accent.ts";

/** A link may be opened in a new tab or copied, with no click. */
const REACHING_A_LINK = ["click", "pointerdown", "focusin"];
const SETTLE_MS = 100;

/** Keeps the embed's look and rates on a link to a related estimator, and has the host bring the frame's top into view. */
function follow({ type, target }: Event): void {
  const link = target instanceof Element ? target.closest<HTMLAnchorElement>("nav a") : null;
  if (!link) return;
  link.search = queryWith(keptQuery(link.dataset.from ?? ""), ["accent", "theme", "kept"]);
  if (type === "click") tellHost({ waterbill: "navigate" });
}

/** An estimator without the site around it. */
export function EmbedFrame({ children }: { children: ReactNode }): ReactNode {
  const frame = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    const text = new URLSearchParams(location.search).get("accent");
    const accent = text ? parseColour(text) : undefined;
    for (const [name, colour] of Object.entries(accent ? paletteFor(accent) : {})) {
      document.documentElement.style.setProperty(name, `rgb(${colour.join(" ")})`);
    }
  }, []);

  useEffect(() => {
    const main = frame.current;
    if (!main) return;
    const report = (): void => {
      const title = t`Water bill estimator: ${main.querySelector("h1")?.textContent ?? ""}`;
      tellHost({ waterbill: "height", height: Math.ceil(main.getBoundingClientRect().height), title });
    };
    const observer = new ResizeObserver(report);
    observer.observe(main);
    // A browser draws no frame that is out of view, and so would not report its size until it is scrolled to.
    let timer: number | undefined;
    const changes = new MutationObserver(() => {
      clearTimeout(timer);
      timer = window.setTimeout(report, SETTLE_MS);
    });
    changes.observe(main, { childList: true, subtree: true });
    report();
    for (const type of REACHING_A_LINK) main.addEventListener(type, follow);
    return () => {
      observer.disconnect();
      changes.disconnect();
      clearTimeout(timer);
      for (const type of REACHING_A_LINK) main.removeEventListener(type, follow);
    };
  }, []);

  return (
    <main
      ref={frame}
      data-embed
      aria-label={t`Water bill estimator`}
      className="relative mx-auto max-w-6xl overflow-clip p-4 lg:p-6 print:p-0"
    >
      {children}
    </main>
  );
}
