import type { FrameMessage } from "@/browser/messages.ts";

/** The frame is never told who embeds it, so it sends only its height, its title and its total. */
export function tellHost(message: FrameMessage): void {
  if (parent !== window && document.querySelector("[data-embed]")) parent.postMessage(message, "*");
}
