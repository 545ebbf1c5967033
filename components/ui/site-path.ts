/** A path on this site, which may be hosted in a sub-folder. */
export function sitePath(path: string): string {
  return `${process.env.WATERBILL_BASE}${path}`;
}
