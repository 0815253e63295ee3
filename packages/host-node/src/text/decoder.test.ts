import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Decoder } from "./decoder.js";

const utf8 = (text: string) => Buffer.from(text);
const utf16le = (text: string) => Buffer.from(text, "utf16le");
const utf16be = (text: string) => utf16le(text).swap16();
const bytes = (text: string) => Buffer.from(text, "latin1");

function decode(input: Buffer, pieceLength = input.length, chosen?: string) {
  const decoder = new Decoder("it", chosen);
  let text = "";
  for (let i = 0; i < input.length; i += pieceLength) text += decoder.decode(input.subarray(i, i + pieceLength), false);
  return text + decoder.decode(Buffer.alloc(0), true);
}

test.each([
  ["UTF-8", utf8, "x"],
  ["UTF-8 with a mark", (text: string) => utf8(`\ufeff${text}`), "x"],
  ["UTF-16LE with a mark", (text: string) => utf16le(`\ufeff${text}`), "x"],
  ["UTF-16BE with a mark", (text: string) => utf16be(`\ufeff${text}`), "x"],
])("any text in %s survives being cut anywhere", (_name, encode, start) => {
  const property = fc.property(fc.string({ unit: "grapheme" }), fc.integer({ min: 1, max: 9 }), (rest, length) => {
    expect(decode(encode(start + rest), length)).toBe(start + rest);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

describe.each([utf16le, utf16be])("UTF-16 without a mark", (encode) => {
  test.each(["1", "name,née\r\n", "Привет, мир", "東京,大阪\n一月,二月\n", "a😀😀😀\n"])("%j", (text) => {
    expect(decode(encode(text))).toBe(text);
  });
});

test.each([
  ["caf\xe9", "café"],
  ["\x805 \x96 \x93na\xefve\x94\n", "€5 – “naïve”\n"],
  ["\x84Fu\xdf\x93 f\xfcr", "„Fuß“ für"],
  ["\xff", "ÿ"],
  ["\xab\xa0\xe9t\xe9\xa0\xbb\xa0? \xb7\xb7\xb7\xb7", "«\xa0été\xa0»\xa0? ····"],
])("Windows-1252: %j", (input, text) => {
  expect(decode(bytes(input))).toBe(text);
  expect(new Decoder("it").decode(bytes(input), true)).toBe(text);
});

test("names separated by null characters are not UTF-16", () => {
  expect(decode(utf8("./a\0./b.txt\0./é\0"))).toBe("./a\0./b.txt\0./é\0");
});

test("a chosen encoding beats a guess, and a mark beats both", () => {
  expect(decode(bytes("\xc3\xa9"), 1, "windows-1252")).toBe("Ã©");
  expect(decode(bytes("\x93\x8c\x8b\x9e"), 1, "shift_jis")).toBe("東京");
  expect(decode(utf8("\ufeffé"), 1, "windows-1252")).toBe("é");
});

test.each([
  ["UTF-8 then Windows-1252", bytes("\xc3\xa9\nab\xe9\n"), /0xE9.* line 2, column 3/],
  ["Windows-1252 then UTF-8", bytes("abcde\xe9\n\n\xc3\xa9\n"), /UTF-8.* line/],
  ["UTF-8 that is cut off", utf8("é\n€").subarray(0, -1), /middle of a character at line 2, column 1/],
  ["a cut in the only accent", utf8("café").subarray(0, -1), /middle of a character/],
  ["UTF-16 that is cut off", utf16le("\ufeffab").subarray(0, -1), /middle of a character/],
  ["half a surrogate pair", utf16le("\ufeffa\udc00b"), /half a character/],
  ["Russian in Windows-1251", bytes("abc\n\xcc\xee\xf1\xea\xe2\xe0"), /neither .* line 2, column 1/],
  ["Japanese in Shift JIS", bytes("\x83e\x83X\x83g"), /neither/],
  ["UTF-32", bytes("\xff\xfe\0\0a\0\0\0"), /UTF-32/],
])("%s is a data error", (_what, input, message) => {
  for (const length of [8, input.length]) {
    expect(() => decode(input, length)).toThrow(expect.objectContaining({ kind: "data" }));
    expect(() => decode(input, length)).toThrow(message);
  }
});
