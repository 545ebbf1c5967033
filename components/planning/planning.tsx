import { Activity, lazy, memo, useEffect, useRef, useState, type ReactNode } from "react";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { t } from "@/lib/values/words.ts";
import { ownerOf } from "../form/owner.ts";
import { replaceAddress, useFragment } from "../ui/address.ts";
import { Loading } from "../ui/loading.tsx";
import { Tabs } from "../ui/tabs.tsx";
import type { ToolProps } from "./tool.ts";

const Readings = lazy(() => import("./readings.tsx"));
const WhatIf = lazy(() => import("./what-if.tsx"));
const Year = lazy(() => import("./year.tsx"));
const Properties = lazy(() => import("./properties.tsx"));
const CheckBill = lazy(() => import("./check-bill.tsx"));

/** By the name that each has in an address: its tab, and its heading. */
const TOOLS = {
  readings: [t`Readings`, t`Meter readings, and where you are heading`],
  "what-if": [t`What if`, t`What if I use more or less?`],
  year: [t`Year`, t`A year at a glance`],
  properties: [t`Properties`, t`Several properties`],
  check: [t`Check`, t`Check my bill`],
} as const;
type ToolName = keyof typeof TOOLS;

function toolsOf({ usage, billsPerYear }: Estimator): ToolName[] {
  return [
    ...(usage ? (["readings", "what-if"] as const) : []),
    ...(billsPerYear ? (["year", "properties"] as const) : []),
    "check",
  ];
}

const Tool = memo(function Tool({ name, ...props }: ToolProps & { name: ToolName }): ReactNode {
  const { usage } = props.estimator;
  const owner = ownerOf(props.estimator);
  return (
    <section className="space-y-5 pt-4 print:hidden">
      <h2 className="heading">{TOOLS[name][1]}</h2>
      <Loading>
        {name === "readings" && usage && <Readings {...props} owner={owner} usage={usage} />}
        {name === "what-if" && usage && <WhatIf {...props} usage={usage} />}
        {name === "year" && <Year {...props} />}
        {name === "properties" && <Properties {...props} owner={owner} />}
        {name === "check" && <CheckBill {...props} />}
      </Loading>
    </section>
  );
});

/** The bill and the tools, as tabs. A tool loads when it is first opened, and keeps what is typed in it. */
export function Planning({ children, ...props }: ToolProps & { children: ReactNode }): ReactNode {
  const names = toolsOf(props.estimator);
  const address = useFragment();
  const asked = names.find((name) => address.has(name));
  const [state, setState] = useState<{ asked?: ToolName; open?: ToolName; seen: (ToolName | undefined)[] }>({
    seen: [],
  });
  if (asked !== state.asked) setState({ asked, open: asked, seen: [...state.seen, asked] });
  const { open, seen } = state;

  function pick(tab: ToolName | "bill"): void {
    const name = tab === "bill" ? undefined : tab;
    setState({ asked, open: name, seen: [...seen, name] });
    const hash = [
      ...location.hash
        .slice(1)
        .split("&")
        .filter((part) => !(part in TOOLS)),
      name,
    ]
      .filter(Boolean)
      .join("&");
    replaceAddress({ hash: hash && `#${hash}` });
  }

  // Someone who follows a link to a tool has come for that, and on a phone it is below the form.
  const top = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const tabs = top.current;
    if (
      asked &&
      tabs &&
      parent === window &&
      !tabs.contains(document.activeElement) &&
      tabs.getBoundingClientRect().top > innerHeight * 0.7
    )
      tabs.scrollIntoView();
  }, [asked]);

  return (
    <div ref={top}>
      <Tabs
        label={t`The bill and its tools`}
        tabs={[{ id: "bill", title: t`Bill` }, ...names.map((id) => ({ id, title: TOOLS[id][0] }))]}
        current={open ?? "bill"}
        onPick={pick}
      >
        <div className={open ? "hidden print:block" : undefined}>{children}</div>
        {names.map(
          (name) =>
            seen.includes(name) && (
              <Activity key={name} mode={name === open ? "visible" : "hidden"}>
                <Tool name={name} {...props} />
              </Activity>
            ),
        )}
      </Tabs>
    </div>
  );
}
