/** The name of each `<meta>` that gives a script which the page may load later. */
export const LAZY_SCRIPT_META = "lazy-script";

export interface PageFiles {
  /** The scripts and styles that the page cannot start without. */
  essential: string[];
  lazy: string[];
}

/** The files with hashed names that a built page needs. A service worker has no HTML parser. */
export function filesOfPage(html: string, address: string): PageFiles {
  const namedIn = (tags: RegExp): string[] => {
    // Pages kept by an earlier release name a script for old browsers, which was never fetched.
    const paths = (html.match(tags) ?? [])
      .filter((tag) => !/ nomodule/i.test(tag))
      .flatMap((tag) => tag.match(/[^\s"]*\/_next\/static\/[^\s"]+/g) ?? []);
    return [...new Set(paths.map((path) => new URL(path, address).href))];
  };
  return {
    essential: namedIn(/<(script|link) [^>]*>/g),
    lazy: namedIn(new RegExp(`<meta name="${LAZY_SCRIPT_META}"[^>]*>`, "g")),
  };
}
