import type { ComponentProps, ReactNode } from "react";

/** Out of its row's flex layout and fixed in size, the box takes a character without the page being laid out again. */
export function TextBox(props: ComponentProps<"input">): ReactNode {
  return (
    <div className="min-w-0 flex-1">
      <input
        type="text"
        autoComplete="off"
        className="control block h-11 tabular-nums contain-layout contain-size"
        {...props}
      />
    </div>
  );
}
