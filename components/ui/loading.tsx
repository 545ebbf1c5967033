import { Component, type ReactNode, Suspense } from "react";

/** Shows a message in place of content whose code could not be fetched. */
export class IfLoaded extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return (
      <p role="alert" className="note">
        This part could not be loaded. Check your connection and reload the page; your figures are kept in its
        address.
      </p>
    );
  }
}

export function Loading({ children }: { children: ReactNode }): ReactNode {
  return (
    <IfLoaded>
      <Suspense fallback={<p className="hint">Loading…</p>}>{children}</Suspense>
    </IfLoaded>
  );
}
