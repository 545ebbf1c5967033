import { expect, test } from "vitest";
import { folderAt } from "../../browser/own-site.ts";
import { whyUnreachable } from "../../browser/snippet.ts";

test.each([
  "http://127.0.0.1:3000/",
  "https://localhost/",
  "https://[::1]/",
  "https://192.168.1.20/water/",
  "https://172.20.0.1/",
  "https://10.0.0.5/",
  "https://billing-server/",
  "https://water.local/",
])("customers cannot reach %s", (address) => {
  expect(whyUnreachable(["https://example.org/", address])).toMatch(/^Customers cannot reach/);
});

test("a public address needs only to be secure", () => {
  expect(whyUnreachable(["https://10.example.org/", "https://172.32.0.1/", ""])).toBeUndefined();
  expect(whyUnreachable(["http://example.org/"])).toMatch(/https:/);
});

test.each(["/water", "/water/", "/water/index.html?use=5", "/water/es.html", "/water/rates.yaml#top"])(
  "%s is in the folder /water/",
  (path) => expect(folderAt(`https://example.org${path}`)).toBe("https://example.org/water/"),
);
