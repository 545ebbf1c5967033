import type { ReactNode } from "react";
import type { EmbedSettings } from "@/browser/frame.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import type { Problem } from "@/lib/values/refusal.ts";
import type { Answer } from "../form/field-input.tsx";
import { Question } from "../ui/question.tsx";
import { parseColour } from "./accent.ts";

const DEFAULT_ACCENT = "#0b6480";

export function checkLook({ accent }: Texts): Problem[] {
  return accent && !parseColour(accent)
    ? [{ input: "accent", message: `This is not a solid colour. Enter one like ${DEFAULT_ACCENT} or teal.` }]
    : [];
}

export function checkAddress(tariff: string): Problem[] {
  return /^https?:\/\/\S+$/i.test(tariff.trim())
    ? []
    : [{ input: "tariff", message: "Enter the whole address, starting with https://." }];
}

/** The settings of an embed's look, less a colour that cannot be read. */
export function lookOf({ accent = "", theme }: Texts): EmbedSettings {
  return { accent: accent && parseColour(accent) ? accent.trim() : "", theme };
}

export function LookFields({
  texts: { accent = "", theme = "" },
  problems,
  onAnswer,
}: {
  texts: Texts;
  problems: readonly Problem[];
  onAnswer: Answer;
}): ReactNode {
  const colour = accent ? parseColour(accent) : undefined;
  return (
    <>
      <Question
        label="Accent colour"
        hint="Text is adjusted to stay readable on any colour."
        problem={problems.find(({ input }) => input === "accent")}
        control={(props) => (
          <div className="flex gap-2">
            <input
              {...props}
              className="control"
              placeholder={DEFAULT_ACCENT}
              autoCapitalize="off"
              value={accent}
              onChange={({ target }) => onAnswer({ accent: target.value })}
            />
            <input
              type="color"
              aria-label="Pick from a palette"
              className="control h-11 w-16 shrink-0 p-1"
              value={
                colour
                  ? `#${colour.map((part) => part.toString(16).padStart(2, "0")).join("")}`
                  : DEFAULT_ACCENT
              }
              onChange={({ target }) => onAnswer({ accent: target.value })}
            />
          </div>
        )}
      />
      <Question
        label="Light or dark"
        control={(props) => (
          <select
            {...props}
            className="control"
            value={theme}
            onChange={({ target }) => onAnswer({ theme: target.value })}
          >
            <option value="">Follow the visitor's device</option>
            <option value="light">Always light</option>
            <option value="dark">Always dark</option>
          </select>
        )}
      />
    </>
  );
}
