import { formatNumber } from "@/lib/values/format.ts";
import { refuse } from "@/lib/values/refusal.ts";
import { t } from "@/lib/values/words.ts";

/** Browsers take far longer links, but mail programs and site builders cut them. */
export const MAX_PACKED_LENGTH = 8000;

const DAMAGED = t`The rates in this link are damaged or cut short. Copy the whole link again, or ask for a new one.`;

async function through(
  bytes: BlobPart,
  stream: CompressionStream | DecompressionStream,
): Promise<Uint8Array> {
  return new Uint8Array(await new Response(new Blob([bytes]).stream().pipeThrough(stream)).arrayBuffer());
}

/** A rate file as it travels in a link: zlib, whose checksum shows any damage, in URL-safe Base64. Undefined past the limit. */
export async function packSheet(text: string): Promise<string | undefined> {
  const bytes = await through(text, new CompressionStream("deflate"));
  if (bytes.length * 4 > MAX_PACKED_LENGTH * 3) return undefined;
  return btoa(String.fromCharCode(...bytes))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
}

export async function unpackSheet(packed: string): Promise<string> {
  if (packed.length > MAX_PACKED_LENGTH)
    refuse(
      "file",
      t`The rates in a link may take ${formatNumber(String(MAX_PACKED_LENGTH))} characters, and these take more. Use a file instead.`,
    );
  try {
    const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (character) =>
      character.charCodeAt(0),
    );
    return new TextDecoder().decode(await through(bytes, new DecompressionStream("deflate")));
  } catch {
    refuse("file", DAMAGED);
  }
}
