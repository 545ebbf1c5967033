import { expect } from "./site.ts";

export const frameAt = (page, index = 0) => page.locator("iframe").nth(index).contentFrame();
export const heightOf = async (page, index = 0) =>
  (await page.locator("iframe").nth(index).boundingBox()).height;

/** Opens a utility's own page, on a second origin, that records the totals that it is told. */
export async function visit(page, host, body, files = {}) {
  const listener =
    '<script>totals = []; addEventListener("waterbill:total", (event) => totals.push(event.detail));</script>';
  await page.goto(
    await host(({ url }, response) => {
      if (url in files) return response.end(files[url]);
      if (url !== "/") return response.writeHead(404, { "Content-Type": "text/html" }).end("Not here");
      response.setHeader("Content-Type", "text/html");
      response.end(`<!doctype html><title>Host</title>${listener}<body>${body}`);
    }),
  );
}

export async function expectExactFit(page) {
  const root = frameAt(page).locator("html");
  await expect
    .poll(() =>
      root.evaluate(({ scrollHeight, clientHeight, offsetHeight }) => [
        scrollHeight - clientHeight,
        clientHeight - offsetHeight <= 1,
      ]),
    )
    .toEqual([0, true]);
}
