import { describe, expect, test } from "vitest";
import { priced, problemsOf, readCases } from "../../estimates.ts";

describe.each(["bills.jsonl", "extras.jsonl", "corrections.jsonl", "typed.jsonl"])("%s", (file) => {
  for (const { estimator, inputs, expect: expected, refuse, why } of readCases(file)) {
    test(`${estimator}: ${why ?? JSON.stringify(inputs)}`, () => {
      if (refuse) {
        expect(refuse).toContain(problemsOf(estimator, inputs)[0].input);
        return;
      }
      const estimate = priced(estimator, inputs);
      for (const [path, value] of Object.entries(expected)) expect(estimate).toHaveProperty(path, value);
    });
  }
});
