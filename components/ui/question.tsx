import { type ReactNode, useId } from "react";
import type { Problem } from "@/lib/values/refusal.ts";

export type Fault = Pick<Problem, "message" | "missing">;

/** What ties a control to its label, hint and message. */
export interface ControlProps {
  id: string;
  "aria-describedby": string;
  "aria-invalid": true | undefined;
  "data-missing": true | undefined;
}

interface Props {
  label: string;
  hint?: string;
  problem?: Fault;
  /** How the text was understood. */
  echo?: string;
  /** Puts the control before its label, as for a checkbox. */
  inline?: boolean;
  control: (props: ControlProps) => ReactNode;
  children?: ReactNode;
}

export function Question({
  label,
  hint,
  problem,
  echo,
  inline = false,
  control,
  children,
}: Props): ReactNode {
  const id = useId();
  const drawn = control({
    id,
    "aria-describedby": `${id}-message ${id}-hint`,
    "aria-invalid": problem && true,
    "data-missing": problem?.missing,
  });
  const message = problem?.message ?? (echo && `Read as ${echo}.`);
  const text = (
    <div>
      <label htmlFor={id} className={inline ? "block" : "block font-medium"}>
        {label}
      </label>
      <p id={`${id}-hint`} className="hint">
        {hint}
      </p>
    </div>
  );
  return (
    <div>
      {inline ? (
        <div className="flex gap-3">
          {drawn}
          {text}
        </div>
      ) : (
        <>
          {text}
          <div className="mt-1.5">{drawn}</div>
        </>
      )}
      <p
        id={`${id}-message`}
        className={`text-sm font-medium not-empty:mt-1.5 ${!problem ? "text-accent" : problem.missing ? "text-caution" : "text-wrong"}`}
      >
        {message}
      </p>
      {children}
    </div>
  );
}
