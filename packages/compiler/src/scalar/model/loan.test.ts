import { evaluate } from "@xs-lang/testing";
import { expect, test } from "vitest";

const EDITS = [
  ["til 60", "0 put i v"],
  ["til 3", "0 put i v"],
  ["til 60", "0 amend (1+) v"],
  ["til 60", "-1_v,i"],
  ["[3 60]#0", "[0 0] set i v"],
  ["[60 2]#0", "[0 1] set i v"],
  ["(til 60) keyed til 60", "0 put i v"],
];

/** Each way that the value, or its first row, can get away from its variable. */
const ESCAPES = [
  "v",
  "0@v",
  "first v",
  "[0] at v",
  "[] at v",
  "[0 1]@v",
  "(if 0==i mod 2 ([0 1]) (0))@v",
  "(if 0==i mod 2 ([]) ([0])). at v",
  "((i mod 2)@[0 [0 1]])@v",
  "(-60*i mod 2)@v",
  "keys v",
  "(v::0 put 7 v; v::(i+99) put 1 v; i+99) in keys v",
  "2#v",
  "0_v",
  "v,[]",
  'eval "v"',
  "peek",
  "deep 2",
  "1 put 5 v",
  "0 amend (r:; kept::kept,[r]; r) v",
];

test.each(EDITS)("what was kept of %s does not change when compiled code goes on with %s", (start, edit) => {
  for (const route of ESCAPES) {
    const program = `v:${start}; i:0; kept:[]; peek:(v); deep:(n:; if n>0 (first [deep n-1]) (v));
      (i<400) do (v::${edit}; v::${edit}; i::i+1; when 3>i mod 7 (try (kept::kept,[${route}]) (drop)));
      tojson 20 tail kept`;
    expect(evaluate(program, { compile: true }), route).toBe(evaluate(program, { compile: false }));
  }
});
