import fc from "fast-check";
import { expect, test } from "vitest";
import { byKey, keyOf, nameOf } from "../../../components/form/form-keys.ts";
import { formSchema } from "../../../components/form/form-schema.ts";
import { estimate } from "../../../lib/index.ts";
import { problemsOf } from "../../../lib/values/refusal.ts";

test("any name has a key that is no path, and that leads back to it", () => {
  const names = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.constantFrom("__proto__", "root", "rate.a[0]", "_46_"),
  );
  fc.assert(
    fc.property(names, (name) => {
      expect(keyOf(name)).toMatch(/^_\w*$/);
      expect(nameOf(keyOf(name))).toBe(name);
    }),
    { seed: 1 },
  );
});

test("the schema's issues are the library's problems", () => {
  const check = (texts) => problemsOf(estimate("vernon", texts));
  const texts = { allocation: "1", use: "lots", "rate.tierA": "-1" };
  const { issues } = formSchema(check).safeParse(byKey(texts)).error;
  expect(issues.map(({ path, message }) => ({ input: nameOf(path[0]), message }))).toEqual(check(texts));
  expect(issues).toHaveLength(2);
});
