import { Component, type ReactNode, Suspense } from "react";
import { t } from "@/lib/values/words.ts";
import { NEEDS } from "./minimum-browsers.ts";

/** Shows a message in place of content whose code could not be fetched or run. */
export class IfLoaded extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return (
      <p role="alert" className="note">
        {t`This part could not be loaded. Check your connection and reload the page.`} {NEEDS}
      </p>
    );
  }
}

interface Props {
  /** Shown until the content's code has arrived. */
  meanwhile?: ReactNode;
  children: ReactNode;
}

export function Loading({ meanwhile = <p className="hint">{t`Loading…`}</p>, children }: Props): ReactNode {
  return (
    <IfLoaded>
      <Suspense fallback={meanwhile}>{children}</Suspense>
    </IfLoaded>
  );
}
