import type { Texts } from "@/lib/inputs/field.ts";
import { useTabState } from "../ui/storage.ts";
import type { Answer } from "./field-input.tsx";

/** Texts that the address does not hold. They outlast a reload, or a switch of language, in this tab. */
export function useTabTexts(key: string): [Texts, Answer] {
  const [texts = {}, setTexts] = useTabState<Texts>(key);
  return [texts, (answers) => setTexts({ ...texts, ...answers })];
}
