"use client";

import { useLayoutEffect, useState, type ReactNode } from "react";
import { useLive } from "../ui/use-live.ts";
import type { Day } from "@/lib/values/calendar.ts";
import { IfLoaded } from "../ui/loading.tsx";
import { Calculator } from "./calculator.tsx";
import { type Listing, WithTariff } from "./with-tariff.tsx";

/**
 * A link hides the example that the page was built with, so React does not take that over only to replace it. It
 * leaves it as it is for one commit, and draws the link's bill before the next paint.
 */
function Unbuilt({ children }: { children: ReactNode }): ReactNode {
  const [skipped, setSkipped] = useState(
    !useLive() && typeof location === "object" && location.search !== "",
  );
  // eslint-disable-next-line react-hooks/set-state-in-effect -- As above.
  useLayoutEffect(() => setSkipped(false), []);
  return skipped ? (
    <div key="built" suppressHydrationWarning dangerouslySetInnerHTML={{ __html: "" }} />
  ) : (
    <div>{children}</div>
  );
}

export function BuiltInCalculator({ builtOn, ...listing }: Listing & { builtOn: Day }): ReactNode {
  return (
    <IfLoaded>
      <WithTariff {...listing}>
        {(estimator) => (
          <Unbuilt>
            <Calculator estimator={estimator} builtOn={builtOn} />
          </Unbuilt>
        )}
      </WithTariff>
    </IfLoaded>
  );
}
