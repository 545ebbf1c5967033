import { useId, type ReactNode } from "react";
import { Button } from "./button.tsx";

interface Props<Id extends string> {
  label: string;
  tabs: readonly { id: Id; title: string; disabled?: true }[];
  current: Id;
  onPick: (id: Id) => void;
  /** The current tab's content. */
  children: ReactNode;
}

export function Tabs<Id extends string>({ label, tabs, current, onPick, children }: Props<Id>): ReactNode {
  const prefix = useId();

  function move(key: string, list: HTMLElement): boolean {
    const at = tabs.findIndex(({ id }) => id === current);
    const to = { ArrowRight: (at + 1) % tabs.length, ArrowLeft: at - 1, Home: 0, End: -1 }[key];
    const tab = to === undefined ? undefined : tabs.at(to);
    if (!tab || tab.disabled) return false;
    onPick(tab.id);
    (list.children[tabs.indexOf(tab)] as HTMLElement).focus();
    return true;
  }

  return (
    <>
      <div
        role="tablist"
        aria-label={label}
        className="tabs"
        onKeyDown={(event) => move(event.key, event.currentTarget) && event.preventDefault()}
      >
        {tabs.map(({ id, title, ...more }) => (
          <Button
            key={id}
            {...more}
            id={prefix + id}
            role="tab"
            aria-selected={id === current}
            aria-controls={prefix}
            tabIndex={id === current ? 0 : -1}
            onClick={() => onPick(id)}
          >
            {title}
          </Button>
        ))}
      </div>
      <div id={prefix} role="tabpanel" aria-labelledby={prefix + current}>
        {children}
      </div>
    </>
  );
}
