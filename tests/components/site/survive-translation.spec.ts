import { answer, expect, open, test, total } from "../../site.ts";

/** As Chrome translates: each run of text becomes two nested `font` elements, and so does any text that comes later. */
function translate(page) {
  return page.evaluate(() => {
    const wrap = () => {
      const walker = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
      const texts = [];
      while (walker.nextNode()) texts.push(walker.currentNode);
      for (const text of texts.filter(
        ({ data, parentElement }) => data.trim() && !parentElement.closest("font, svg, option, textarea"),
      )) {
        const [outer, inner] = [document.createElement("font"), document.createElement("font")];
        outer.append(inner);
        inner.textContent = text.data;
        text.replaceWith(outer);
      }
    };
    wrap();
    new MutationObserver(() => requestAnimationFrame(wrap)).observe(document.body, {
      childList: true,
      characterData: true,
      subtree: true,
    });
  });
}

const shown = (page) => page.getByRole("tabpanel").evaluate(({ innerText }) => innerText);

for (const [path, ...changes] of [
  ["/silver-star/?year=2024&units=1&use=100", { use: "300" }, { year: "2021" }, { year: "2024", units: "2" }],
  ["/vernon/?allocation=1&use=9000#what-if", { use: "100" }, { use: "0" }, { use: "7000" }],
  ["/oakdale/?year=2018&area=40&use=190#year", { year: "2026" }, { use: "5" }, { year: "2018" }],
  [
    "/valencia/?landscapeArea=40000&eto=7&potable=300",
    { recycled: "50" },
    { serviceCharge: "90" },
    { potable: "x" },
    { potable: "10" },
  ],
]) {
  test(`a translated ${path} reads as a plain one does after each answer`, async ({ page, context }) => {
    const plain = await context.newPage();
    for (const each of [page, plain]) await open(each, path);
    await expect(page.getByText("Loading…")).toHaveCount(0);
    await translate(page);
    for (const answers of changes) {
      for (const each of [page, plain]) await answer(each, answers);
      await expect.poll(async () => (await shown(page)) === (await shown(plain))).toBe(true);
      await expect(total(page)).toHaveText(await total(plain).innerText());
    }
    expect(await page.locator("font").count()).toBeGreaterThan(20);
  });
}
