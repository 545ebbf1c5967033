"use client";

import { lazy, type ReactNode } from "react";
import type { Listing } from "@/components/calculator/with-tariff.tsx";
import type { Texts } from "@/lib/inputs/field.ts";
import type { Problem } from "@/lib/values/refusal.ts";
import { useCheckedForm } from "../form/use-checked-form.ts";
import { Fold } from "../ui/fold.tsx";
import { Question } from "../ui/question.tsx";
import { sitePath } from "../ui/site-path.ts";
import { useLive } from "../ui/use-live.ts";
import { parseColour } from "./accent.ts";
import { EmbedPreview } from "./embed-preview.tsx";
import { SnippetBox } from "./snippet-box.tsx";
import { frameSnippet, scriptSnippet } from "./snippet.ts";

const StartingValues = lazy(() => import("./starting-values.tsx"));

const DEFAULT_ACCENT = "#0b6480";

interface Choice extends Listing {
  name: string;
  utility: string;
}

/** The estimator whose page led here. */
function cameFrom(choices: readonly Choice[]): Choice | undefined {
  return choices.find(({ id }) => document.referrer.startsWith(location.origin + sitePath(`/${id}/`)));
}

function checkSettings({ estimator, tariff = "", accent }: Texts): Problem[] {
  const problems: Problem[] = [];
  if (estimator === "" && !/^https?:\/\/\S+$/i.test(tariff.trim()))
    problems.push({ input: "tariff", message: "Enter the whole address, starting with https://." });
  if (accent && !parseColour(accent))
    problems.push({
      input: "accent",
      message: `This is not a solid colour. Enter one like ${DEFAULT_ACCENT} or teal.`,
    });
  return problems;
}

export function EmbedBuilder({ choices }: { choices: readonly Choice[] }): ReactNode {
  const live = useLive();
  const { texts, problems, answer: set } = useCheckedForm({}, checkSettings);
  const problemOf = (name: string) => problems.find(({ input }) => input === name);
  const first = (live && cameFrom(choices)) || choices[0];
  const picked = { estimator: first?.id ?? "", tariff: "", accent: "", theme: "", inputs: "", ...texts };
  const builtIn = choices.find(({ id }) => id === picked.estimator);
  const colour = picked.accent ? parseColour(picked.accent) : undefined;
  const needsAddress = problemOf("tariff") !== undefined;
  const settings = {
    ...picked,
    tariff: builtIn ? "" : picked.tariff.trim(),
    accent: colour ? picked.accent.trim() : "",
  };
  const site = (live ? location.origin : "") + sitePath("/");
  const snippet = needsAddress ? "" : scriptSnippet(site, settings);

  return (
    <div className="mt-6 grid items-start gap-6 lg:grid-cols-[minmax(0,2fr)_minmax(0,3fr)]">
      <div className="min-w-0 space-y-4">
        <section className="card pb-1">
          <h2 className="heading mb-3">1. Choose</h2>
          <fieldset disabled={!live} className="min-w-0 space-y-5 pb-5">
            <Question
              label="Utility"
              control={(props) => (
                <select
                  {...props}
                  className="control"
                  value={picked.estimator}
                  onChange={({ target }) => set({ estimator: target.value, inputs: "" })}
                >
                  {[...new Set(choices.map(({ utility }) => utility))].map((utility) => (
                    <optgroup key={utility} label={utility}>
                      {choices
                        .filter((choice) => choice.utility === utility)
                        .map(({ id, name }) => (
                          <option key={id} value={id}>
                            {name}
                          </option>
                        ))}
                    </optgroup>
                  ))}
                  <option value="">Our own rate file</option>
                </select>
              )}
            />
            {!builtIn && (
              <Question
                label="Web address of the rate file"
                hint="A rate sheet or an .owrs file, on a server that lets other sites read it."
                problem={problemOf("tariff")}
                control={(props) => (
                  <input
                    {...props}
                    type="url"
                    className="control"
                    value={picked.tariff}
                    onChange={({ target }) => set({ tariff: target.value })}
                  />
                )}
              />
            )}
            <Question
              label="Accent colour"
              hint="Text is adjusted to stay readable on any colour."
              problem={problemOf("accent")}
              control={(props) => (
                <div className="flex gap-2">
                  <input
                    {...props}
                    className="control"
                    placeholder={DEFAULT_ACCENT}
                    autoCapitalize="off"
                    value={picked.accent}
                    onChange={({ target }) => set({ accent: target.value })}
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
                    onChange={({ target }) => set({ accent: target.value })}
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
                  value={picked.theme}
                  onChange={({ target }) => set({ theme: target.value })}
                >
                  <option value="">Follow the visitor's device</option>
                  <option value="light">Always light</option>
                  <option value="dark">Always dark</option>
                </select>
              )}
            />
          </fieldset>
          {builtIn && (
            <Fold lazy title="Starting values and your own rates">
              <StartingValues
                key={picked.estimator}
                listing={builtIn}
                onChange={(inputs) => set({ inputs })}
              />
            </Fold>
          )}
        </section>
        <section className="card pb-1">
          <h2 className="heading mb-3">2. Copy and paste</h2>
          <div className="pb-5">
            <SnippetBox main label="Your snippet" button="Copy the snippet" text={snippet} />
          </div>
          <Fold title="My site does not allow scripts">
            <SnippetBox
              label="A plain frame, with a fixed height"
              button="Copy the frame"
              text={needsAddress ? "" : frameSnippet(site, settings)}
            />
          </Fold>
        </section>
      </div>
      <section className="min-w-0">
        <h2 className="heading mb-3">What visitors will see</h2>
        {live && <EmbedPreview snippet={snippet} />}
      </section>
    </div>
  );
}
