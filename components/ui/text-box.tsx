import type { ComponentProps, ReactNode } from "react";

export function TextBox(props: ComponentProps<"input">): ReactNode {
  return <input type="text" autoComplete="off" className="control flex-1 tabular-nums" {...props} />;
}
