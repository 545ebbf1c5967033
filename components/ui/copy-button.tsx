import type { ReactNode } from "react";
import { t } from "@/lib/values/words.ts";
import { TellingButton } from "./telling-button.tsx";

interface Props {
  label: string;
  text: () => string;
  main?: boolean;
  /** Said after copying. */
  note?: string;
}

/** Where the clipboard is out of reach, as in some frames, it shows the text to be copied by hand. */
export function CopyButton({ label, text, main, note = "" }: Props): ReactNode {
  async function copy(): Promise<ReactNode> {
    try {
      await navigator.clipboard.writeText(text());
      return `${t`Copied.`} ${note}`;
    } catch {
      return (
        <>
          {t`Copy it from the box.`} {note}
          <input
            className="control mt-1"
            readOnly
            autoFocus
            aria-label={label}
            value={text()}
            onFocus={({ target }) => target.select()}
          />
        </>
      );
    }
  }
  return <TellingButton label={label} main={main} act={copy} />;
}
