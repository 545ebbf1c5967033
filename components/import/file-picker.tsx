import { type DragEvent, type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { decodeFile, requireSize } from "@/lib/tables/file-text.ts";
import { orRefused } from "@/lib/values/refusal.ts";

interface Props {
  label: string;
  accept?: string;
  megabytes: number;
  /** Returns a message to turn the file down. */
  onText: (text: string, name: string) => string | undefined | void;
  onRefused?: () => void;
  /** Makes a large target for dropping the file on. */
  children?: ReactNode;
}

async function textIn(file: File, megabytes: number): Promise<{ text: string } | { error: string }> {
  const small = orRefused(() => requireSize(file.size, megabytes));
  const bytes = small ? undefined : await file.arrayBuffer().catch(() => undefined);
  const text = bytes ? orRefused(() => decodeFile(new Uint8Array(bytes))) : small;
  return typeof text === "string"
    ? { text }
    : { error: text?.problems[0]?.message ?? "The file could not be read. Choose it again." };
}

/** Reads a chosen or dropped file as text, in the browser. */
export function FilePicker({ label, accept, megabytes, onText, onRefused, children }: Props): ReactNode {
  const [error, setError] = useState("");
  async function open(file: File | undefined): Promise<void> {
    if (!file) return;
    const read = await textIn(file, megabytes);
    const refusal = "error" in read ? read.error : onText(read.text, file.name);
    setError(refusal ? `${file.name}: ${refusal}` : "");
    if (refusal) onRefused?.();
  }
  const picker = useRef<HTMLInputElement>(null);
  function openChosen(): void {
    const input = picker.current;
    if (input?.files?.[0]) void open(input.files[0]).finally(() => (input.value = ""));
  }
  // A file may have been chosen before the page's script arrived.
  const catchUp = useEffectEvent(openChosen);
  useEffect(() => catchUp(), []);
  function drop(event: DragEvent): void {
    event.preventDefault();
    void open(event.dataTransfer.files[0]);
  }
  return (
    <div
      className={children ? "card border-edge border-dashed text-center" : "contents"}
      onDragOver={(event) => event.preventDefault()}
      onDrop={drop}
    >
      <label
        className={`button has-focus-visible:outline-accent relative cursor-pointer outline-offset-2 has-focus-visible:outline-3 ${children ? "button-main" : ""}`}
      >
        {label}
        <input ref={picker} type="file" accept={accept} className="sr-only" onChange={openChosen} />
      </label>
      {children}
      <p
        role="alert"
        className="text-wrong order-last w-full text-sm font-medium not-empty:mt-2 empty:sr-only"
      >
        {error}
      </p>
    </div>
  );
}
