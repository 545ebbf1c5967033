import { type ReactNode, useState } from "react";
import { Loading } from "../site/loading.tsx";

/** Another way to fill in a field, loaded when it is first asked for. */
export function Shortcut({
  title,
  subject,
  children,
}: {
  title: string;
  subject: string;
  children: ReactNode;
}): ReactNode {
  const [open, setOpen] = useState<boolean>();
  return (
    <>
      <button
        type="button"
        className="link mt-1 py-1 text-left text-sm"
        aria-expanded={open === true}
        aria-description={subject}
        onClick={() => setOpen(!open)}
      >
        {title}
      </button>
      {open !== undefined && (
        <div hidden={!open} className="border-rule mt-2 space-y-4 border-l-2 pl-3">
          <Loading>{children}</Loading>
        </div>
      )}
    </>
  );
}
