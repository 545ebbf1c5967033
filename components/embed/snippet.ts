import { FRAME_STYLE, frameAddress, type EmbedSettings } from "@/browser/frame.ts";
import { t } from "@/lib/values/words.ts";

function attribute(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("<", "&lt;");
}

/** A frame that works alone, and a script that fits it to its content wherever and whenever that runs. */
export function snippetFor(site: string, settings: EmbedSettings): string {
  const frame = `<iframe data-waterbill src="${attribute(frameAddress(site, settings))}" title="${t`Water bill estimator`}" width="100%" height="900" style="${FRAME_STYLE}" allow="clipboard-write" referrerpolicy="no-referrer"></iframe>`;
  return `${frame}<script src="${attribute(site)}embed.js" async></script>`;
}
