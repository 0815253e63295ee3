import { Stream, show } from "@xs-lang/core";
import { testCases, testModule } from "@xs-lang/testing";
import { createXs } from "@xs-lang/xs";
import { describe, expect, it } from "vitest";
import { streams } from "./index.js";

testModule(streams);

testCases(`
xs> 3#from 9007199254740991; 2#from -9007199254740992; 2#from 1e3
2: [9007199254740991 9007199254740992 9007199254740993]
1: [-9007199254740992 -9007199254740991]
0: [1000 1001]
xs> from 0.5
error: type
xs> 3#(1+0n~) iterate 0
| 0
| 1
0: [0 1 2]
xs> 2#(drop; 0n) iterate 0n
0: [0N 0N]
xs> powers:(k:; (k*) iterate 1); 4#powers 3
0: [1 3 9 27]
xs> 2#(dup) iterate 1
error: stack
xs> p:pipe from 0; 0#p; first 2 cut p; first 1_p; first p
3: []
2: [0 1]
1: 3
0: 4
xs> p:pipe (v:; 6%v)'stream [2 0 3]; first p; try (first p) ("kind"@); first p
2: 3
1: "domain"
0: 2
`);

/** An interpreter in which `s` is a stream of 0 to 9 that counts its open readings. */
function withWatchedStream() {
  const { interpreter } = createXs();
  const watch = { opened: 0, open: new Set() };
  const source = new Stream(() => {
    const reading = watch.opened++;
    let item = 0;
    watch.open.add(reading);
    return { next: () => (item < 10 ? item++ : undefined), close: () => void watch.open.delete(reading) };
  });
  interpreter.variables.bind("s", source);
  return { interpreter, watch };
}

describe("a reading is closed", () => {
  it.each([
    "first s",
    "2#s",
    "3@s",
    "[2 2]#s",
    "first 2_s",
    "first -2_s",
    "first 3 cut s",
    "first [1 2] cut s",
    "first enum s",
    "12#s,s",
    "first 1+s",
    "first (1+)'s",
    "first (3<) filter s",
    "len (3>) takewhile s",
    "2#+\\s",
    "12#(drop; s)|s",
    "try (sum (v:; 1%v-4)'s) (drop)",
    'try ((raise "stop") each s) (drop)',
    'try (first "k"@s) (drop)',
    "len pipe s",
  ])("after %s", (program) => {
    const { interpreter, watch } = withWatchedStream();
    interpreter.run(program);
    expect(watch.opened).toBeGreaterThan(0);
    expect([...watch.open]).toEqual([]);
  });
});

it.each(["pipe s", "2_s", "-2_s", "2 cut s", "[-1] cut s", "enum s", "s,s", '"k"@s', '"k"_s', "0#s"])(
  "%s reads nothing",
  (program) => {
    const { interpreter, watch } = withWatchedStream();
    interpreter.run(program);
    expect(watch.opened).toBe(0);
  },
);

it("a preview does not move a pipe", () => {
  const { interpreter } = createXs();
  interpreter.run("p:pipe from 0");
  expect(() => interpreter.run("3#p", { withoutEffects: true })).toThrow();
  interpreter.run("2#p");
  expect(show(interpreter.stack.pop())).toBe("[0 1]");
});

it.each(["len from 0", "last () iterate 0", "len pipe from 0"])("%s runs out of steps", (program) => {
  const { interpreter } = createXs({ limits: { steps: 1000 } });
  expect(() => interpreter.run(program)).toThrow(expect.objectContaining({ kind: "limit" }));
});
