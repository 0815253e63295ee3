import { isOneCellEach } from "@xs-lang/core/internal";
import stringWidth from "string-width";
import { expect, test } from "vitest";

test("the width tables agree about every character that is measured without them", () => {
  const characters = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).filter(isOneCellEach);
  expect(characters).toContain("é");
  expect(characters.filter((character) => stringWidth(`é${character}${character}`) !== 3)).toEqual([]);
});
