"use client";

import { lazy, type ReactNode } from "react";
import { Loading } from "../ui/loading.tsx";
import { useLive } from "../ui/use-live.ts";

const Editor = lazy(() => import("./editor.tsx"));

/** The draft is on the device, so nothing of the editor can be drawn before the page is live. */
export function EditorPage(): ReactNode {
  const live = useLive();
  const personal = live && new URLSearchParams(location.search).get("from") === "bill";
  return (
    <>
      <h1 className="title">
        {personal ? "Enter the rates from your bill" : "Make a calculator from your rates"}
      </h1>
      <p className="text-quiet mt-1 mb-4 max-w-3xl">
        {personal
          ? "Copy in the few prices that are printed on it, and you get a calculator of your own."
          : "Enter your printed rates, check them against a real bill, and get a calculator for your own site."}{" "}
        Nothing leaves this device.
      </p>
      {live && (
        <Loading>
          <Editor />
        </Loading>
      )}
    </>
  );
}
