import { expect, test } from "vitest";
import { FileDecoder } from "../../../lib/tables/file-text.ts";

test.each([
  ["UTF-8", Buffer.from("é’m³", "utf8"), "é’m³"],
  ["UTF-16", Buffer.from("\uFEFFé’m³", "utf16le"), "é’m³"],
  ["Windows-1252", Buffer.from([0x61, 0xe9, 0x92, 0x6d, 0xb3]), "aé’m³"],
])("%s decodes wherever it is cut", (_, bytes, text) => {
  for (let cut = 2; cut < bytes.length; cut++) {
    const decoder = new FileDecoder();
    expect(decoder.decode(bytes.subarray(0, cut), false) + decoder.decode(bytes.subarray(cut), true)).toBe(
      text,
    );
  }
});
