import { findLocale, folderOf } from "../lib/values/languages.ts";

/** The `data-` attributes of the embed script, without their prefix. Blank ones are left out. */
export type EmbedSettings = Readonly<Record<string, string | undefined>>;

/** Inline and important, since themes restyle every frame, often as a video. Without the script, this height stays and the frame scrolls. */
export const FRAME_STYLE = [
  "display:block",
  "position:static",
  "width:100%",
  "max-width:100%",
  "height:900px",
  "min-height:0",
  "max-height:none",
  "border:0",
]
  .map((rule) => `${rule}!important`)
  .join(";");

/** The page that shows some settings, under the folder `site`. */
export function pageAddress(
  site: string,
  { estimator, inputs, tariff, sheet, accent, theme, lang }: EmbedSettings,
  folder = "",
): string {
  const file = tariff || sheet;
  const query = new URLSearchParams(inputs);
  for (const [name, value] of Object.entries({ accent, theme, estimator: file && estimator, tariff }))
    if (value) query.set(name, value);
  const search = query.toString();
  return `${site}${folderOf(findLocale(lang) ?? "en")}${folder}${file ? "rate-file" : estimator}/${search && `?${search}`}${sheet ? `#sheet=${sheet}` : ""}`;
}

export function frameAddress(site: string, settings: EmbedSettings): string {
  return pageAddress(site, settings, "embed/");
}
