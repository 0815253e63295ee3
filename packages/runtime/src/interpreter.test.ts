import { show } from "@xs-lang/core";
import { standardModules } from "@xs-lang/xs";
import { expect, test } from "vitest";
import { createInterpreter, EffectRefused, type InterpreterOptions } from "./index.js";

function start(options: InterpreterOptions = {}) {
  const xs = createInterpreter({ modules: standardModules, ...options });
  const stack = () => Array.from({ length: xs.stack.depth }, (_, i) => show(xs.stack.peek(i))).join(" ");
  return { xs, stack };
}

test("a failed run leaves the stack as it was, and closes its scopes and lists", () => {
  const { xs, stack } = start();
  xs.run("x:1; 7 8");
  expect(() => xs.run("drop drop; [(x:2; nope).]")).toThrow("nope is not defined");
  xs.run("x");
  expect(stack()).toBe("1 7 8");
});

test("a snapshot brings back the stack, variables, seals and settings", () => {
  const { xs, stack } = start();
  xs.run("srand 3; v:til 20; seal `v; 5");
  const before = xs.snapshot();
  xs.run("drop; rand 1000000");
  const drawn = stack();
  xs.run("unseal `v; v::0 put 9 v; sum:1; w:2");
  xs.restore(before);
  xs.run("[sum v sealed `v defined `w]");
  expect(stack()).toBe("[190 1b 0b] 5");
  xs.run("clear; rand 1000000");
  expect(stack()).toBe(drawn);
});

test("without effects, a run stops before the first one, where try and finally cannot see it", () => {
  const written: string[] = [];
  const { xs, stack } = start({ host: { stdout: { write: (text) => written.push(text) } } });
  expect(() => xs.run("1; finally (try (0n:2) (3)) (4)", { withoutEffects: true })).toThrow(EffectRefused);
  expect([written, stack(), xs.effectCount]).toEqual([[], "1", 0]);
});

test("a word that is refused its arguments has had no effect", () => {
  const { xs } = start();
  expect(() => xs.run("load 1")).toThrow("load needs");
  expect(xs.effectCount).toBe(0);
});

test("steps show the order of evaluation and the operator rule", () => {
  const { xs, stack } = start();
  const steps: string[] = [];
  xs.run("n:2");
  xs.run("(n+1)*4", {
    onStep: ({ source, start, end }, depth) => steps.push(`${depth} ${source.text.slice(start, end)} | ${stack()}`),
  });
  expect(steps).toEqual([
    "0 4 | ",
    "0 (n+1) | 4",
    "0 * | (n+1) 4",
    "1 1 | 4",
    "1 n | 1 4",
    "1 + | `n 1 4",
    "0 * | 3 4",
  ]);
});

test("the host can interrupt a loop, and try does not catch that", () => {
  let polls = 0;
  const { xs } = start({ host: { interrupted: () => ++polls > 3 } });
  expect(() => xs.run("try ((1b) do ()) (drop)")).toThrow(expect.objectContaining({ kind: "interrupt" }));
});

test("the memory of a reduced list is used again, and that of no other", () => {
  const { xs, stack } = start();
  xs.run(
    "x:til 20000; a:(1+)'x; sum (2*)'x; b:(3*)'x; len kept~(0.5*)'x; sum 0@[(4*)'x]; c:neg'x; max (5*)'x; d:(0*)'x",
  );
  xs.run("sum'[x a b kept c d]");
  expect(stack()).toBe("[199990000 200010000 599970000 99995000.00000 -199990000 0] 99995 799960000 20000 399980000");
});

test("a list that a word takes from a loop is not given up for the token after that word", () => {
  const { xs, stack } = start();
  xs.run("x:til 20000; len s~map\\stream [(1+) x]; held:last s; len groups~(0*) groupby x; sum (2*)'x; (7*)'x; clear");
  xs.run("p:pipe s; drop first p; sum held~first p; sum (3*)'x; drop (9*)'x; clear; sum held");
  expect(stack()).toBe("200010000");
});
