import { word } from "@xs-lang/core";
import { describe, expect, test, vi } from "vitest";
import { errorOf, evaluate } from "./index.js";

/** Runs the tests that `declare` would declare, and gives the names of those that pass and fail. */
async function verdicts(declare) {
  const results = { passed: [], failed: [] };
  const runNow = (name, body) => {
    try {
      body();
      results.passed.push(name);
    } catch {
      results.failed.push(name);
    }
  };
  const each = (rows) => (_title, body) => rows.map((row) => body(...row));
  vi.resetModules();
  vi.doMock("vitest", () => ({ expect, test: runNow, describe: { each } }));
  declare(await import("./index.js"));
  vi.doUnmock("vitest");
  return results;
}

function moduleOf(changes, name = "mine") {
  const examples = [["answer", "42"]];
  const definition = { name: "answer", signature: "answer -> Z", summary: "It.", examples, run: () => 42 };
  return { name, words: [word({ ...definition, ...changes })] };
}

describe("testModule", () => {
  const DESCRIBED = "has a signature, a summary and an example";

  test("passes a sound word, even in a module named as a standard one is", async () => {
    const results = await verdicts(({ testModule }) => testModule(moduleOf({}, "math")));
    expect(results).toEqual({ passed: [DESCRIBED, "answer"], failed: [] });
  });

  test.each([
    [{ run: () => 41 }, ["answer"]],
    [{ summary: "" }, [DESCRIBED]],
    [{ examples: [] }, [DESCRIBED]],
    [{ signature: "answer" }, [DESCRIBED, "answer"]],
  ])("fails a word with %o", async (changes, failed) => {
    expect((await verdicts(({ testModule }) => testModule(moduleOf(changes)))).failed).toEqual(failed);
  });
});

describe("testCases", () => {
  test("compares output, the stack and the kind of error", async () => {
    const text =
      '# a note\r\nxs> puts 1; 2;\r\n... 3\r\n| 1\r\n1: 2\r\n0: 3\r\nxs> 1\n0: 2\nxs> 1+"a"\nerror: name\nxs> 5';
    expect(await verdicts(({ testCases }) => testCases(text))).toEqual({
      passed: ["2: puts 1; 2;\n3"],
      failed: ["7: 1", '9: 1+"a"', "11: 5"],
    });
  });

  test.each([
    ["# nothing", "no cases"],
    ["0: 1\nxs> 1", "line 1 comes before any program"],
  ])("refuses %j", async (text, message) => {
    await verdicts(({ testCases }) => expect(() => testCases(text)).toThrow(message));
  });
});

test("evaluate gives printed lines, then the stack top first or the error", () => {
  expect(evaluate('puts "a"; 1; "b"')).toBe('a\n"b" 1');
  expect(evaluate('puts "a"; til 11', { limits: { items: 10 } })).toBe("a\nerror: limit");
});

test("each program has an empty folder of its own", () => {
  expect(evaluate('"x" writel "a.txt"; readl "a.txt"')).toBe('["x"]');
  expect(errorOf('readl "a.txt"').kind).toBe("io");
});

test("errorOf needs an error", () => {
  expect(() => errorOf("1")).toThrow("expected an error");
});
