import type { ReactNode } from "react";
import { whyUnreachable } from "@/browser/snippet.ts";
import { CopyButton } from "../ui/copy-button.tsx";
import { Question } from "../ui/question.tsx";

export function SnippetBox({
  label,
  button,
  text,
  needs,
  main,
}: {
  label: string;
  button: string;
  text: string;
  /** The addresses that it loads. */
  needs: readonly string[];
  main?: boolean;
}): ReactNode {
  return (
    <Question
      label={label}
      caution={whyUnreachable(needs)}
      control={(props) => (
        <textarea
          {...props}
          readOnly
          rows={4}
          className="control block font-mono text-sm break-all"
          value={text}
          onFocus={({ target }) => target.select()}
        />
      )}
    >
      <div className="actions mt-2">
        <CopyButton main={main} label={button} text={() => text} />
      </div>
    </Question>
  );
}
