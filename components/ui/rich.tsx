import type { ReactNode } from "react";

/** Holds the place of an element in a message. */
export const ELEMENT = "\uE000";

/** A whole sentence with an element at its `ELEMENT`, which each language puts where it needs it. */
export function rich(sentence: string, element: ReactNode): ReactNode {
  const [before, ...after] = sentence.split(ELEMENT);
  return (
    <>
      {before}
      {element}
      {after.join("")}
    </>
  );
}
