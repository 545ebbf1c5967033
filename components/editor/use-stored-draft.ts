import { useState } from "react";
import { parseDraft, type SheetDraft } from "@/lib/drafts/draft-schema.ts";
import { newDraft } from "@/lib/drafts/sheet-draft.ts";
import { type Place, readStored, writeStored } from "../ui/storage.ts";

/** The number is the draft's format. */
const DRAFT_KEY = "waterbill:rate-editor:1";

/** This tab's own draft comes first, so that two tabs do not take each other's on reloading. */
const PLACES: Place[] = ["tab", "device"];

export interface StoredDraft {
  /** The draft that the editor starts with. */
  opening: SheetDraft;
  keep: (draft: SheetDraft) => void;
  /** False when the browser would not keep the draft. */
  kept: boolean;
  /** Stored text that is not a draft. It is never overwritten until the person discards it. */
  unreadable?: string;
  discardUnreadable: (current: SheetDraft) => void;
}

function readPlace(place: Place): { place: Place; text: string; draft?: SheetDraft } {
  const text = readStored(place, DRAFT_KEY) ?? "";
  return { place, text, draft: parseDraft(text) };
}

export function useStoredDraft(): StoredDraft {
  const [stored] = useState(() => PLACES.map(readPlace));
  const [opening] = useState(() => stored.find(({ draft }) => draft)?.draft ?? newDraft());
  const [blocked, setBlocked] = useState(stored.filter(({ text, draft }) => text && !draft));
  const [kept, setKept] = useState(true);
  const unreadable = blocked[0]?.text;

  function keep(draft: SheetDraft, except = blocked): void {
    const free = PLACES.filter((place) => !except.some((each) => each.place === place));
    const written = free.map((place) => writeStored(place, DRAFT_KEY, JSON.stringify(draft)));
    setKept(written.includes(true) && !except.some(({ place }) => place === "device"));
  }

  function discardUnreadable(current: SheetDraft): void {
    const rest = blocked.filter(({ text }) => text !== unreadable);
    setBlocked(rest);
    keep(current, rest);
  }

  return { opening, keep, kept, unreadable, discardUnreadable };
}
