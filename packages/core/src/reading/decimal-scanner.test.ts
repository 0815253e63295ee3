import fc from "fast-check";
import { expect, test } from "vitest";
import { DecimalScanner } from "./decimal-scanner.js";

const scanner = new DecimalScanner();

test.each([
  ["-12.50,3", ".", 6, { value: -12.5, wholeDigits: 2, decimals: 2, hasLeadingZero: false }],
  ["1,5.2", ",", 3, { value: 1.5, decimals: 1 }],
  ["1.2.3", ".", 3, { value: 1.2 }],
  ["007e1", ".", 3, { value: 7, decimals: 0, hasLeadingZero: true }],
  ["-0", ".", 2, { value: -0, hasLeadingZero: false }],
])("%s with the mark %s", (text, mark, end, found) => {
  expect(scanner.scan(text, 0, text.length, mark.charCodeAt(0))).toBe(end);
  expect(scanner).toMatchObject(found);
});

test.each(["", "-", ".5", "5.", "+5", "1234567890123456"])("declines %j", (text) => {
  expect(scanner.scan(text, 0, text.length)).toBe(-1);
});

test("gives the double that parsing gives, from just its stretch of the text", () => {
  fc.assert(
    fc.property(fc.stringMatching(/^-?\d{1,7}(\.\d{1,7})?$/), (text) => {
      expect(scanner.scan(`9${text}9`, 1, text.length + 1)).toBe(text.length + 1);
      expect(scanner.value).toBe(Number(text));
    }),
  );
});
