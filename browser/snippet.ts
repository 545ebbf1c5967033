import { t } from "../lib/values/words.ts";
import { FRAME_STYLE, frameAddress, type EmbedSettings } from "./frame.ts";

export function escapeHtml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("<", "&lt;");
}

/** A frame that works alone, and a script that fits it to its content wherever and whenever that runs. */
export function snippetOf(site: string, page: string): string {
  const frame = `<iframe data-waterbill src="${escapeHtml(page)}" title="${t`Water bill estimator`}" width="100%" height="900" style="${FRAME_STYLE}" allow="clipboard-write" referrerpolicy="no-referrer"></iframe>`;
  return `${frame}<script src="${escapeHtml(site)}embed.js" async></script>`;
}

export function snippetFor(site: string, settings: EmbedSettings): string {
  return snippetOf(site, frameAddress(site, settings));
}

export function addressIn(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

/** One machine, or a private network. */
const PRIVATE_HOST =
  /^([^.]+|.*\.(localhost|local|lan|internal|home\.arpa)|(0|10|127|192\.168|169\.254|172\.(1[6-9]|2\d|3[01])|100\.(6[4-9]|[7-9]\d|1[01]\d|12[0-7]))(\.\d+)+)$/;

function isPrivate({ hostname }: URL): boolean {
  return hostname.startsWith("[")
    ? /^\[(::|f[cde])/.test(hostname)
    : PRIVATE_HOST.test(hostname.replace(/\.$/, ""));
}

/** Why customers could not load one of a snippet's addresses. */
export function whyUnreachable(addresses: readonly string[]): string | undefined {
  const parsed = addresses.flatMap((address) => addressIn(address) ?? []);
  const hidden = parsed.find(isPrivate);
  if (hidden)
    return t`Customers cannot reach ${hidden.host}, which works only on this computer or its network. Host the calculator at a public address first.`;
  const plain = parsed.find(({ protocol }) => protocol === "http:");
  return (
    plain &&
    t`A secure page cannot show anything from ${plain.origin}. Use an address that starts with https://.`
  );
}
