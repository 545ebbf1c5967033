import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

const run = (program) =>
  execFileSync(process.execPath, ["--input-type=module"], { input: program, encoding: "utf8" }).trim();

const PRICE = `import { estimate } from "waterbill";
const period = (locale) => estimate("vernon", { allocation: 1, use: 6000 }, { locale }).estimate.period;`;

test("the package loads Spanish when it is first asked for, and not before", () => {
  const said = run(`${PRICE}
    import { createRequire } from "node:module";
    const loaded = () => Object.keys(createRequire(import.meta.url).cache).some((file) => file.endsWith("es.cjs"));
    console.log(period("en"), loaded(), period("es"), loaded());`);
  expect(said).toBe("the year false el año true");
});

test("a caller's bundler finds the Spanish", () => {
  const { outputFiles } = buildSync({
    stdin: { contents: `${PRICE} console.log(period("es"));`, resolveDir: process.cwd() },
    bundle: true,
    platform: "browser",
    write: false,
  });
  expect(run(outputFiles[0].text)).toBe("el año");
});
