import { type ReactNode, useRef } from "react";
import { printPage } from "./print-button.tsx";
import { TellingButton } from "./telling-button.tsx";

/** A part of a page, with a button that prints it by itself under the page's title. */
export function PrintPart({ label, children }: { label: string; children: ReactNode }): ReactNode {
  const part = useRef<HTMLElement>(null);
  function print(): string | undefined {
    const mark = (alone: boolean): void => void part.current?.toggleAttribute("data-print-alone", alone);
    mark(true);
    // A phone goes on after `print` has returned, and a frame that may not print never says that it is done.
    for (const event of ["afterprint", "pointerdown", "keydown"])
      addEventListener(event, () => mark(false), { once: true });
    return printPage();
  }
  return (
    <section ref={part} className="space-y-4">
      {children}
      <div className="actions">
        <TellingButton label={label} act={print} />
      </div>
    </section>
  );
}
