import { type DragEvent, type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { requireSize } from "@/lib/tables/file-text.ts";
import { Refusal } from "@/lib/values/refusal.ts";
import { t } from "@/lib/values/words.ts";

interface Props {
  label: string;
  accept?: string;
  megabytes: number;
  /** It may `refuse` the file. */
  onFile: (bytes: Uint8Array, name: string) => Promise<void> | void;
  onRefused?: () => void;
  /** Makes a large target for dropping the file on. */
  children?: ReactNode;
}

/** Reads a chosen or dropped file, in the browser. */
export function FilePicker({ label, accept, megabytes, onFile, onRefused, children }: Props): ReactNode {
  const [error, setError] = useState("");

  async function open(file: File | undefined): Promise<void> {
    if (!file) return;
    try {
      requireSize(file.size, megabytes);
      await onFile(new Uint8Array(await file.arrayBuffer()), file.name);
      setError("");
    } catch (cause) {
      setError(
        `${file.name}: ${cause instanceof Refusal ? cause.message : t`The file could not be read. Check your connection, and choose it again.`}`,
      );
      onRefused?.();
    }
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
