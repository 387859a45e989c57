import { expect, test, vi } from "vitest";
import { displayWidth, graphemeCount, graphemes, sprintf } from "../../packages/format/index.js";
import { loadUnicodeWidth } from "../../packages/format/unicode-width.lazy.js";

vi.mock("../../packages/format/unicode-width.lazy.js", () => ({
  loadUnicodeWidth: vi.fn(() => ({ unicodeWidth: () => 2 })),
}));

test("the segmenter and the width tables load only once text is not plain", () => {
  const segmenter = new Intl.Segmenter();
  const made = vi.fn(() => segmenter);
  vi.stubGlobal("Intl", { Segmenter: new Proxy(Intl.Segmenter, { construct: made }) });
  const measure = (text: string) => [displayWidth, graphemes, graphemeCount].map((use) => use(text));

  const plain = "\x1b[36m❯\x1b[0m año Ωж ✔ ⠋\r\n".repeat(100);
  measure(plain);
  sprintf("%9.500S%c", plain, "é");
  expect(made).not.toHaveBeenCalled();
  expect(loadUnicodeWidth).not.toHaveBeenCalled();

  measure("你好");
  expect(made).toHaveBeenCalledOnce();
  expect(loadUnicodeWidth).toHaveBeenCalledOnce();
});
