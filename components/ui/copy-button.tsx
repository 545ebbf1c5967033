import { type ReactNode, useState } from "react";
import { Button } from "./button.tsx";

interface Props {
  label: string;
  text: () => string;
  main?: boolean;
  /** Said after copying. */
  note?: string;
}

/** Where the clipboard is out of reach, as in some frames, it shows the text to be copied by hand. */
export function CopyButton({ label, text, main = false, note = "" }: Props): ReactNode {
  const [outcome, setOutcome] = useState<{ byHand?: string }>();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text());
      setOutcome({});
    } catch {
      setOutcome({ byHand: text() });
    }
  }
  return (
    <>
      <Button
        className={main ? "button button-main" : "button"}
        onClick={() => void copy()}
        onBlur={() => setOutcome((was) => (was?.byHand ? was : undefined))}
      >
        {label}
      </Button>
      <span role="status" className={outcome ? "hint order-last self-center" : "sr-only"}>
        {outcome && (outcome.byHand ? "Copy it from the box." : `Copied. ${note}`)}
      </span>
      {outcome?.byHand && (
        <input
          className="control order-last"
          readOnly
          autoFocus
          aria-label={label}
          value={outcome.byHand}
          onFocus={(event) => event.target.select()}
          onBlur={() => setOutcome(undefined)}
        />
      )}
    </>
  );
}
