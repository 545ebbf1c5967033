import type { FrameMessage } from "@/browser/messages.ts";
import { folderAt, GIVE_SHEET, OWN_SHEET } from "@/browser/own-site.ts";
import { addressIn } from "@/browser/snippet.ts";
import { refuse } from "@/lib/values/refusal.ts";
import { type Fetched, fetchRateFile } from "./fetch-rate-file.ts";
import { unpackSheet } from "./packed-sheet.ts";

const PAGE_SECONDS = 8;

/** Has a utility's own page hand over its sheet, from a hidden frame. */
async function askPage(folder: string): Promise<string | undefined> {
  const frame = Object.assign(document.createElement("iframe"), {
    hidden: true,
    src: `${folder}#${GIVE_SHEET}`,
  });
  frame.sandbox.add("allow-scripts", "allow-same-origin");
  const done = new AbortController();
  const text = await new Promise<unknown>((resolve) => {
    const listener = ({ source, data }: MessageEvent<FrameMessage | null>): void => {
      if (source === frame.contentWindow && data?.waterbill === "sheet") resolve(data.text);
    };
    addEventListener("message", listener, { signal: done.signal });
    setTimeout(resolve, PAGE_SECONDS * 1000);
    document.body.append(frame);
  });
  done.abort();
  frame.remove();
  return typeof text === "string" ? text : undefined;
}

/** The file at an address, or else the sheet of the calculator that is published there. */
async function fetchPublished(address: string): Promise<Fetched> {
  const fetched = await fetchRateFile(address);
  const [path = ""] = address.split(/[?#]/);
  const otherFile = /\.(ya?ml|json|txt|owrs)$/i.test(path) && !path.endsWith(`/${OWN_SHEET}`);
  if ("text" in fetched || otherFile || !addressIn(address)?.protocol.startsWith("http")) return fetched;
  const folder = folderAt(address);
  const beside = await fetchRateFile(folder + OWN_SHEET);
  if ("text" in beside) return beside;
  const text = beside.unreachable && (await askPage(folder));
  return text ? { text, address } : fetched;
}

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
  const framed = /^<iframe[^>]* src=["']([^"']+)/i.exec(text)?.[1];
  if (!named && text.startsWith("<") && (!framed || /\/embed\/[\w-]+\//.test(framed)))
    refuse(
      "file",
      "This snippet shows a listed utility, and holds no rates of its own. Choose the utility instead.",
    );
  const fetched = await (named ? fetchRateFile(named) : fetchPublished(framed ?? text));
  return "text" in fetched
    ? fetched.text
    : refuse("file", `${fetched.error} Or download the file, and open it from this device.`);
}
