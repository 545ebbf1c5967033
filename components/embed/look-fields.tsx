import type { ReactNode } from "react";
import type { EmbedSettings } from "@/browser/frame.ts";
import { addressIn } from "@/browser/snippet.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import { LANGUAGES, LOCALES } from "@/lib/values/languages.ts";
import type { Problem } from "@/lib/values/refusal.ts";
import { LOCALE, t } from "@/lib/values/words.ts";
import type { Answer } from "../form/field-input.tsx";
import { Question } from "../ui/question.tsx";
import { parseColour } from "../ui/accent.ts";

const DEFAULT_ACCENT = "#0b6480";

export function checkLook({ accent }: Texts): Problem[] {
  return accent && !parseColour(accent)
    ? [{ input: "accent", message: t`This is not a solid colour. Enter one like ${DEFAULT_ACCENT} or teal.` }]
    : [];
}

export function checkAddress(tariff: string): Problem[] {
  return /^https?:\/\/\S+$/i.test(tariff.trim()) && addressIn(tariff)
    ? []
    : [{ input: "tariff", message: t`Enter the whole address, starting with https://.` }];
}

/** The settings of an embed's look, less a colour that cannot be read. */
export function lookOf({ accent = "", theme, lang = LOCALE }: Texts): EmbedSettings {
  return { accent: accent && parseColour(accent) ? accent.trim() : "", theme, lang };
}

export function LookFields({
  texts: { accent = "", theme = "", lang = LOCALE },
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
        label={t`Accent colour`}
        hint={t`Text is adjusted to stay readable on any colour.`}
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
              aria-label={t`Pick from a palette`}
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
        label={t`Language that it opens in`}
        hint={t`Visitors can switch to another.`}
        control={(props) => (
          <select
            {...props}
            className="control"
            value={lang}
            onChange={({ target }) => onAnswer({ lang: target.value })}
          >
            {LOCALES.map((code) => (
              <option key={code} value={code} lang={code}>
                {LANGUAGES[code]}
              </option>
            ))}
          </select>
        )}
      />
      <Question
        label={t`Light or dark`}
        control={(props) => (
          <select
            {...props}
            className="control"
            value={theme}
            onChange={({ target }) => onAnswer({ theme: target.value })}
          >
            <option value="">{t`Follow the visitor's device`}</option>
            <option value="light">{t`Always light`}</option>
            <option value="dark">{t`Always dark`}</option>
          </select>
        )}
      />
    </>
  );
}
