import type { ReactNode } from "react";
import { blankForm } from "@/lib/estimator/answers.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { formatList } from "@/lib/values/format.ts";
import { Button } from "../ui/button.tsx";
import type { LinkedForm } from "./use-linked-form.ts";

/** Labels the worked example, then names what is left of it. It keeps its place, so that the form does not jump under a finger. */
export function ExampleNote({ estimator, form }: { estimator: Estimator; form: LinkedForm }): ReactNode {
  const { example, edited } = form;
  if (!example) return null;
  const left = estimator.fields.filter(
    ({ name, control }) => control === "number" && name !== estimator.dating?.input && example.includes(name),
  );
  const named =
    left.length > 1
      ? `${left.length} figures are`
      : `${formatList(left.map(({ label }) => `“${label}”`))} is`;
  return (
    <p className="bg-tint mb-4 flex min-h-13 items-center justify-between gap-3 rounded-lg px-3 py-1.5 text-sm">
      {!edited
        ? "This is a worked example. Type your own figures over it."
        : left.length > 0
          ? `${named} still from the example.`
          : "The bill updates as you type."}
      <Button className="link shrink-0 p-1" onClick={() => form.fill(blankForm(estimator, form.today))}>
        Clear
      </Button>
    </p>
  );
}
