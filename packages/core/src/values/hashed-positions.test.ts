import { expect, test } from "vitest";
import { listOf } from "../lists/builder.js";
import { ValueList } from "../storage/boxed.js";
import { Real } from "./atoms.js";
import { Dict } from "./dict.js";
import { compare } from "./order.js";
import type { Value } from "./value.js";

const EDGES = [0, 1, 5, -1, 32767, 32768, -32768, -32769, 65535, 65536, 65541, 2 ** 31, 2 ** 32 + 5];
const pairs = (parts: number[]) => parts.flatMap((x) => parts.map((y) => listOf([x, y])));
const SOUGHT: Value[] = [
  ...EDGES,
  ...pairs(EDGES),
  new Real(5),
  true,
  listOf([new Real(-0), true]),
  new ValueList([-1, 32767]),
  listOf([0, null]),
];

test.each([
  ["small integers", [0, 1, 5, -1, 65536, 65541]],
  ["points", pairs([0, 1, 5, -1, 32767, -32768])],
  ["any pairs", pairs(EDGES)],
  ["integers and then points", [5, 65541, listOf([0, 1]), listOf([1, 0])]],
])("among %s, a key is found just where it compares equal", (_, keys: Value[]) => {
  const dict = Dict.from(keys.map((key) => [key, null]));
  expect(SOUGHT.map((key) => dict.positionOf(key))).toEqual(
    SOUGHT.map((key) => keys.findIndex((other) => compare(key, other) === 0)),
  );
});
