// The script that a utility pastes into its page. It is built to /embed.js.
import type { FrameMessage } from "./messages.ts";

const MAX_HEIGHT = 100_000;

function frameAddress({ src, dataset }: HTMLScriptElement): URL | undefined {
  const { estimator = "", tariff, inputs = "", accent, theme } = dataset;
  const page = tariff ? "rate-file" : estimator.trim().toLowerCase();
  if (!/^[a-z][a-z\d-]*$/.test(page)) return undefined;
  const address = new URL(`embed/${page}/`, src);
  address.search = inputs;
  if (accent) address.searchParams.set("accent", accent);
  if (theme) address.searchParams.set("theme", theme);
  if (tariff) {
    if (estimator.trim()) address.searchParams.set("estimator", estimator.trim().toLowerCase());
    // An anchor resolves the address against the host's page, and passes a bad one on for the frame to explain.
    address.searchParams.set("tariff", Object.assign(document.createElement("a"), { href: tariff }).href);
  }
  return address;
}

function place(script: HTMLScriptElement, element: HTMLElement): void {
  if (!document.head.contains(script)) script.after(element);
  else if (document.body) document.body.append(element);
  else addEventListener("DOMContentLoaded", () => document.body.append(element));
}

function embed(script: HTMLScriptElement): void {
  const address = frameAddress(script);
  if (!address) {
    const textContent =
      'The water bill estimator needs a name, such as data-estimator="whitevale", or a data-tariff address.';
    return place(script, Object.assign(document.createElement("p"), { textContent }));
  }
  const frame = document.createElement("iframe");
  frame.title = script.dataset.title || "Water bill estimator";
  frame.referrerPolicy = "no-referrer";
  frame.allow = "clipboard-write";
  frame.style.cssText = "display:block;width:100%;height:720px;max-height:none;border:0";
  frame.src = address.href;

  addEventListener("message", ({ origin, source, data }: MessageEvent<FrameMessage | null>) => {
    if (origin !== address.origin || !source || source !== frame.contentWindow) return;
    if (data?.waterbill === "height" && data.height > 0) {
      frame.style.height = `${Math.min(data.height, MAX_HEIGHT)}px`;
      frame.title = script.dataset.title || data.title;
    } else if (data?.waterbill === "total") {
      frame.dispatchEvent(
        new CustomEvent("waterbill:total", { bubbles: true, composed: true, detail: data.detail }),
      );
    } else if (data?.waterbill === "navigate" && frame.getBoundingClientRect().top < 0) {
      frame.scrollIntoView({ behavior: "instant" });
    }
  });
  place(script, frame);
}

if (document.currentScript instanceof HTMLScriptElement) embed(document.currentScript);
