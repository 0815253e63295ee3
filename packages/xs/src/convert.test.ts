import { typeOf } from "@xs-lang/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createXs, fromJs, Real, show, toJs } from "./index.js";

const shown = (input) => show(fromJs(input), { digits: 1 });

test.each([
  [2, "2"],
  [-0, "0"],
  [2.5, "2.5"],
  [new Real(2), "2.0"],
  [2n ** 70n, "1180591620717411303424"],
  [undefined, "0N"],
  [Symbol("up"), "`up"],
  [[1, ["a", null]], '[1 ["a" 0N]]'],
  [new Set([3, 4]), "[3 4]"],
  [Uint8Array.of(1, 255), "[1 255]"],
  [Float32Array.of(1, 2), "[1.0 2.0]"],
  [BigInt64Array.of(1n, 2n ** 62n), "[1 4611686018427387904]"],
])("fromJs(%o) is %s", (input, text) => {
  expect(shown(input)).toBe(text);
});

test("a small bigint is an ordinary integer, and a number past 2^53 a real", () => {
  expect(fromJs(5n)).toBe(5);
  expect(typeOf(fromJs(2 ** 53))).toBe("R");
});

test("objects and maps are dictionaries, with any key", () => {
  const entries = [
    ["__proto__", 1],
    ["b", 2],
  ];
  expect([...toJs(fromJs(JSON.parse('{"__proto__":1,"b":2}')))]).toEqual(entries);
  expect(toJs(fromJs(new Map([[[1, 2], true]])))).toEqual(new Map([[[1, 2], true]]));
});

test("a typed array is copied", () => {
  const numbers = new Float64Array(100);
  const list = fromJs(numbers);
  numbers.fill(1);
  toJs(list, { typedArrays: true }).fill(2);
  expect(toJs(list)).toEqual(Array(100).fill(0));
});

test.each([
  ["[1 -2]", Int32Array.of(1, -2)],
  ["0.5*til 3", Float64Array.of(0, 0.5, 1)],
  ["[[1 2] [0.5]]", [Int32Array.of(1, 2), Float64Array.of(0.5)]],
  ["[1 2.5]", [1, 2.5]],
  ["[1 2147483648]", [1, 2147483648]],
  ["[1.5 0n]", [1.5, null]],
  ["[]", []],
])("with typedArrays, %s is typed only if nothing is lost", (program, expected) => {
  expect(createXs({ typedArrays: true }).evaluate(program)).toStrictEqual(expected);
});

test("values survive a round trip", () => {
  const atom = fc.oneof(
    fc.double().map((number) => number + 0),
    fc.maxSafeInteger(),
    fc.bigInt({ min: 2n ** 53n }),
    fc.string({ unit: "grapheme" }),
    fc.constantFrom(true, false, null, Symbol.for("s")),
  );
  const value = fc.array(fc.oneof(atom, fc.array(atom, { maxLength: 20 })), { maxLength: 20 });
  fc.assert(
    fc.property(value, (input) => {
      expect(toJs(fromJs(input))).toEqual(input);
    }),
    { seed: 8 },
  );
});

test("what has no counterpart is refused", () => {
  const loop = [];
  loop.push(loop);
  const shared = [1];
  expect(shown([shared, shared])).toBe("[[1] [1]]");
  expect(() => fromJs(loop)).toThrow("cannot contain itself");
  expect(() => fromJs({ when: new Date() })).toThrow("a JavaScript Date has no xs counterpart");
  expect(() => fromJs(() => 1)).toThrow("a JavaScript function is not an xs value");
});
