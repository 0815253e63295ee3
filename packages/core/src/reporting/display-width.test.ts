import { expect, test } from "vitest";
import { displayWidth } from "./display-width.js";

test.each([
  ["größe", 5],
  ["cafe\u0301", 4],
  ["東京", 4],
  ["データ・ベース", 14],
  ["ﾃｽﾄ", 3],
  ["￥５", 4],
  ["한글", 4],
  ["한글".normalize("NFD"), 4],
  ["𠮷", 2],
  ["😀😀", 4],
  ["❤", 1],
  ["❤\ufe0f", 2],
  ["1\ufe0f\u20e3", 2],
  ["🇯🇵🇫🇷", 4],
  ["👍🏽", 2],
  ["☝🏽", 2],
  ["👨\u200d👩\u200d👧", 2],
  ["🏳\ufe0f\u200d🌈", 2],
])("%s takes %i cells without the width tables", (text, cells) => {
  expect(displayWidth(text)).toBe(cells);
});
