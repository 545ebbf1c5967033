"use client";

import { usePathname } from "next/navigation";
import { Fragment, type ReactNode, type SyntheticEvent } from "react";
import { ownPage } from "@/browser/own-site.ts";
import { LANGUAGES, LOCALES } from "@/lib/values/languages.ts";
import { LOCALE } from "@/lib/values/words.ts";
import { fragment } from "./address.ts";
import { sitePath } from "./site-path.ts";

/** The address holds what was typed. A rate file that not everyone can fetch goes along in it, if it fits. */
function carryOver({ currentTarget: link }: SyntheticEvent<HTMLAnchorElement>): void {
  const sheet = document.querySelector<HTMLElement>("[data-carried]")?.dataset.carried;
  link.search = location.search;
  link.hash = sheet && !fragment().has("sheet") ? `sheet=${sheet}&${location.hash.slice(1)}` : location.hash;
}

interface Props {
  className: string;
  path?: string;
  /** On a utility's own calculator. */
  own?: boolean;
}

/** Leads to this page in each other language, and names them all for search engines. */
export function LanguageSwitch({ className, path, own }: Props): ReactNode {
  const here = usePathname();
  return LOCALES.map((locale) => {
    const href = own ? `./${ownPage(locale)}` : sitePath(path ?? here, locale);
    return (
      <Fragment key={locale}>
        <link rel="alternate" hrefLang={locale} href={href} />
        {locale !== LOCALE && (
          <a
            className={className}
            href={href}
            hrefLang={locale}
            lang={locale}
            translate="no"
            onClick={carryOver}
            onPointerDown={carryOver}
            onFocus={carryOver}
          >
            {LANGUAGES[locale]}
          </a>
        )}
      </Fragment>
    );
  });
}
