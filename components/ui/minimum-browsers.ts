import { t } from "@/lib/values/words.ts";

/** The oldest browsers that both Next.js and Tailwind support. */
export const NEEDS = t`It needs JavaScript, and at least Chrome or Edge 111, Safari 16.4 or Firefox 128.`;
