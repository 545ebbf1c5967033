/** The `data-` attributes of the embed script, without their prefix. Blank ones are left out. */
export type EmbedSettings = Readonly<Record<string, string>>;

function attribute(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("<", "&lt;");
}

export function scriptSnippet(site: string, settings: EmbedSettings): string {
  const data = Object.entries(settings).map(([name, value]) =>
    value ? ` data-${name}="${attribute(value)}"` : "",
  );
  return `<script src="${attribute(site)}embed.js"${data.join("")} async></script>`;
}

/** For a site that strips scripts. The frame then has a fixed height, and scrolls. */
export function frameSnippet(site: string, { estimator, inputs, ...look }: EmbedSettings): string {
  const query = new URLSearchParams([
    ...new URLSearchParams(inputs),
    ...Object.entries(look).filter(([, value]) => value),
  ]).toString();
  const address = `${site}embed/${estimator || "rate-file"}/${query && `?${query}`}`;
  return `<iframe src="${attribute(address)}" title="Water bill estimator" style="width:100%;height:900px;border:0"></iframe>`;
}
