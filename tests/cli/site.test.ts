import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { folder, run, saved } from "./command.ts";

test("site leaves another site's folder alone", () => {
  const page = saved("mine", "index.html");
  expect(run(["site", folder]).status).toBe(1);
  expect(readFileSync(page, "utf8")).toBe("mine");
});
