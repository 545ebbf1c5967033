import { refuse } from "@/lib/values/refusal.ts";
import { fetchRateFile } from "./fetch-rate-file.ts";
import { unpackSheet } from "./packed-sheet.ts";

/** The text of the rate file that a pasted link or snippet holds or names. Any other text is taken for the file itself. */
export async function sheetBehind(pasted: string): Promise<string> {
  const text = pasted.trim().replaceAll("&amp;", "&");
  if (!text) refuse("file", "Paste the link or the snippet first.");
  if (!/^(<|https?:)/i.test(text)) return pasted;
  // A mail program may have broken a long link over several lines.
  const [, packed] =
    /(?:[#&]sheet=|data-sheet=["'])([\w-]+)/.exec(text.startsWith("<") ? text : text.replace(/\s/g, "")) ??
    [];
  if (packed) return unpackSheet(packed);
  const named =
    /data-tariff=["']([^"']+)/.exec(text)?.[1] ??
    new URLSearchParams(/\?([^"'#\s]*)/.exec(text)?.[1]).get("tariff");
  if (!named && text.startsWith("<"))
    refuse(
      "file",
      "This snippet shows a listed utility, and holds no rates of its own. Choose the utility instead.",
    );
  const fetched = await fetchRateFile(named ?? text);
  return "text" in fetched
    ? fetched.text
    : refuse("file", `${fetched.error} Or download the file, and open it from this device.`);
}
