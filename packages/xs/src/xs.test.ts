import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DIGITS } from "@xs-lang/core";
import { EffectRefused } from "@xs-lang/runtime";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createXs, Exit, locate, XsError } from "./index.js";

function failureOf(work) {
  try {
    work();
  } catch (thrown) {
    expect(thrown).toBeInstanceOf(XsError);
    return thrown;
  }
  throw new Error("it did not fail");
}

describe("the stack and variables", () => {
  test("are shared by JavaScript and programs", () => {
    const xs = createXs();
    xs.set("v", [1, 2]);
    xs.push("kept");
    xs.run("w:v*10; sum w; 2**64");
    expect(xs.stack).toEqual(["kept", 30, 2n ** 64n]);
    expect([xs.get("w"), xs.get("absent")]).toEqual([[10, 20], undefined]);
    expect([xs.pop(), xs.pop(), xs.evaluate(""), xs.evaluate("")]).toEqual([2n ** 64n, 30, "kept", undefined]);
    expect(failureOf(() => xs.pop()).kind).toBe("stack");
  });

  test("pass functions and streams back as they are", () => {
    const xs = createXs();
    xs.set("f", xs.evaluate("(2*)"));
    xs.set("naturals", xs.evaluate("from 0"));
    expect(xs.evaluate("f sum 4#naturals")).toBe(12);
  });

  test.each(["", "two words", "2x", "a+", "`a", "f(x)", 5])("%j is no name", (name) => {
    const xs = createXs();
    expect(failureOf(() => xs.set(name, 1)).kind).toBe("name");
    expect(failureOf(() => xs.define(name, () => 1)).kind).toBe("name");
  });
});

describe("errors", () => {
  test("have a kind and a place, and leave the stack alone", () => {
    const xs = createXs();
    xs.push(1);
    const error = failureOf(() => xs.run({ name: "rule.xs", text: 'drop;\n2+"a"' }));
    expect([error.kind, error.span.source.name]).toEqual(["type", "rule.xs"]);
    expect(locate(error.span)).toMatchObject({ line: 2, column: 2 });
    expect(xs.stack).toEqual([1]);
  });

  test.each([
    [{ steps: 1000 }, "10 do (0; drop)", "(1b) do (0; drop)"],
    [{ steps: 1000 }, "sum 10#from 0", "sum from 0"],
    [{ items: 100 }, "til 100", "til 101"],
    [{ depth: 20 }, "f:(n:; if n=0 (0) (1+f n-1)); f 10", "f 30"],
  ])("come from the limit %j", (limits, within, beyond) => {
    const xs = createXs({ limits });
    xs.run(within);
    expect(failureOf(() => xs.run(beyond)).kind).toBe("limit");
    xs.run(within);
  });

  test("come from data that is too large or too deep to take in", () => {
    const xs = createXs({ limits: { items: 1e6 } });
    const deep = Array.from({ length: 1e5 }).reduce((inner) => [inner], []);
    for (const data of [deep, new Float64Array(2e6)]) expect(failureOf(() => xs.push(data)).kind).toBe("limit");
  });
});

describe.each([true, false])("define, with compile %s", (compile) => {
  test("makes words and operators, whose first argument is the leftmost", () => {
    const xs = createXs({ compile });
    xs.define("minus", (a, b) => a - b, { effects: "none" });
    xs.define("%%", (...pair) => pair, { operator: true, arity: 2, effects: "none" });
    expect(xs.evaluate("1%%minus 5 3")).toEqual([1, 2]);
    expect(xs.evaluate("sum (minus 1000)'til 1000")).toBe(500500);
  });

  test("calls a function with effects once each time, and never in a preview", () => {
    const xs = createXs({ compile });
    const log = vi.fn();
    xs.define("log", log, { arity: 1 });
    xs.run("(log) each til 500");
    expect([log.mock.calls.length, xs.stack]).toEqual([500, []]);
    expect(() => xs.interpreter.run("log 1", { withoutEffects: true })).toThrow(EffectRefused);
    expect(log).toHaveBeenCalledTimes(500);
  });

  test("takes effect in code that has already run", () => {
    const xs = createXs({ compile });
    xs.run("total:(sum (step)'til 500)");
    for (const size of [1, 2]) {
      xs.define("step", (_) => size, { effects: "none" });
      expect(xs.evaluate("total")).toBe(500 * size);
    }
  });

  test("lets the function run xs itself", () => {
    const xs = createXs({ compile });
    xs.define("calc", (text) => xs.evaluate(text));
    expect(xs.evaluate('1+calc "2*3"')).toBe(7);
  });

  test("turns what it throws into an error that names the word", () => {
    const xs = createXs({ compile });
    xs.define("readjson", JSON.parse, { arity: 1 });
    xs.define("later", async () => 1);
    const error = failureOf(() => xs.run('readjson "{"'));
    expect(error.message).toMatch(/^readjson failed: /);
    expect(error.cause).toBeInstanceOf(SyntaxError);
    expect(failureOf(() => xs.run("later")).message).toContain("Promise");
    expect(failureOf(() => xs.run("readjson")).kind).toBe("stack");
  });
});

test("a defined word has help", () => {
  const write = vi.fn();
  const xs = createXs({ host: { stdout: { write } } });
  xs.define("vat", (net) => net * 1.2, { effects: "none", summary: "Adds tax." });
  xs.run("help `vat");
  expect(write).toHaveBeenCalledWith("vat x1:any -> any\n  Adds tax.\n");
  expect(xs.evaluate("words")).toContain("vat");
});

test.each([
  [() => 1, { operator: true }],
  [() => 1, { arity: 1.5 }],
  [() => 1, { effects: "pure" }],
  [5, {}],
])("define refuses %s with %j", (fn, options) => {
  expect(failureOf(() => createXs().define("f", fn, options)).message).toMatch(/\bf\b/);
});

test("two interpreters share no state", () => {
  const [first, second] = [createXs({ limits: { items: 5000 } }), createXs()];
  const draw = "rand 1000000000";
  const expected = createXs().evaluate(`srand 7; ${draw}`);
  second.run("srand 7");
  first.define("mine", () => 1);
  first.run(`srand 1; ${draw}; x:1; seal \`x; digits 2; sum:(drop; 0); 500 do (sum [1 2]; drop)`);
  expect([second.stack, second.get("x"), second.get("mine")]).toEqual([[], undefined, undefined]);
  expect(second.evaluate(draw)).toBe(expected);
  expect(second.evaluate("x:2; [x (sum [1 2]).]")).toEqual([2, 3]);
  expect([first, second].map(({ interpreter }) => interpreter.read(DIGITS))).toEqual([2, 5]);

  // Each keeps its own limits even while the other is in the middle of a run.
  first.define("other", () => second.evaluate("len til 10000"));
  expect(first.evaluate("other")).toBe(10000);
  expect(failureOf(() => first.run("til other")).kind).toBe("limit");
});

describe("by default a program", () => {
  test.each([
    "readl FILE",
    "lines FILE",
    "load FILE",
    "include FILE",
    "require FILE",
    "`r open FILE",
    "`w open NEW",
    '"x" writel NEW',
    "1 save NEW",
    "x:1; keep `x",
    "recall `x",
    "gets",
    "puts 1",
  ])("cannot %s", (program) => {
    const folder = mkdtempSync(join(tmpdir(), "xs-default-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "file.json"), "1");
    const xs = createXs();
    xs.set("FILE", join(folder, "file.json"));
    xs.set("NEW", join(folder, "new.json"));
    expect(failureOf(() => xs.run(program)).kind).toBe("io");
    expect(readdirSync(folder)).toEqual(["file.json"]);
  });

  test("sees no environment or arguments, and cannot end the process", () => {
    const xs = createXs();
    expect(process.env.PATH).toBeDefined();
    expect([xs.evaluate('env "PATH"'), xs.evaluate("args")]).toEqual([null, []]);
    expect(() => xs.run("exit 3")).toThrow(Exit);
  });
});
