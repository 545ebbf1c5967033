const SECONDS_A_DAY = 86_400;

/** `2026-04-05 13:30:00` from ISO form, without a time of midnight or the date that stands in for none. */
export function stampText(iso: string): string {
  const [day = "", time = ""] = iso.replace(/\.\d+|Z$/g, "").split("T");
  if (!time) return day;
  if (day < "1900") return time;
  return time === "00:00:00" ? day : `${day} ${time}`;
}

/** A count of days under a date format. `codes` is the format without its literal text. */
export function dateText(serial: number, codes: string, from1904: boolean): string {
  const seconds = Math.round(serial * SECONDS_A_DAY);
  const start = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const date = new Date(start + seconds * 1000);
  if (serial < 0 || !(date.getUTCFullYear() <= 9999)) return String(serial);
  const iso = date.toISOString();
  if (seconds < SECONDS_A_DAY) return iso.slice(11, 19);
  const text = stampText(iso);
  if (/[dhs]/i.test(codes)) return text;
  // A spreadsheet stores a month as its first day.
  if (/m/i.test(codes)) return text.replace(/-01$/, "");
  return iso.slice(0, 4);
}
