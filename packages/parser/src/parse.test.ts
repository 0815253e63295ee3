import { tokenize } from "@xs-lang/lexer";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isUnfinished, locate, parse } from "./index.js";

const textOf = ({ source, start, end }) => source.text.slice(start, end);
const outline = (node) => node.statements?.map((statement) => statement.map(outline)) ?? textOf(node);
const leaves = (node) => node.statements?.flat().flatMap(leaves) ?? [node];

describe("parse", () => {
  it.each([
    ["", []],
    [";; 1 2;; 3;", [["1", "2"], ["3"]]],
    ["1\n2", [["1", "2"]]],
    ["1 ! note\n2", [["1"], ["2"]]],
    ["f:(a; {b c})", [["f", ":", [["a"], [[["b", "c"]]]]]]],
    ["] 1; [", [["]", "1"], ["["]]],
  ])("splits %j into statements", (text, expected) => {
    expect(outline(parse(text).program)).toEqual(expected);
  });

  it("gives each literal its value", () => {
    expect(parse('-9007199254740993 2.5e1 10b 0n "a b" `q w () {}').program.statements[0]).toMatchObject([
      { kind: "integer", value: -9007199254740993n },
      { kind: "real", value: 25 },
      { kind: "booleans", value: [true, false] },
      { kind: "null" },
      { kind: "string", value: "a b" },
      { kind: "symbol", name: "q" },
      { kind: "name", name: "w" },
      { kind: "function", statements: [] },
      { kind: "operator", statements: [] },
    ]);
  });

  it("keeps the source that it was given", () => {
    const source = { name: "tool.xs", text: "1 (2)" };
    const [, block] = parse(source).program.statements[0];
    expect(block.source).toBe(source);
    expect(textOf(block)).toBe("(2)");
  });

  it.each([
    ["1 (2 (3)", 2, true, "never closed"],
    ['1 "a', 2, true, "no closing quote"],
    ["1)", 1, false, "closes nothing"],
    ["(1}", 2, false, "expected )"],
    ["` a", 0, false, "backtick"],
    ["“a”", 0, false, "typographic"],
    ["1 \u0007", 2, false, "U+0007"],
  ])("points at the problem in %j", (text, start, unfinished, message) => {
    expect(parse(text).problem).toMatchObject({
      kind: "syntax",
      span: { start },
      unfinished,
      message: expect.stringContaining(message),
    });
  });

  it.each(["()", "{}", "[]"])("limits the nesting of %s", ([open, close]) => {
    const nested = (depth) => open.repeat(depth) + close.repeat(depth);
    expect(parse(nested(1000)).ok).toBe(true);
    expect(parse(nested(1001)).problem.kind).toBe("limit");
    expect(parse(nested(4), { maxNesting: 3 }).problem.kind).toBe("limit");
    expect(parse(nested(3).repeat(2000), { maxNesting: 3 }).ok).toBe(true);
  });
});

describe("isUnfinished", () => {
  it.each(["(1", "{", '"a', "[1 2", "[[1]", "(1 ! )"])("waits for more after %j", (text) => {
    expect(isUnfinished(text)).toBe(true);
  });

  it.each(["", "1+", "[1]", '"["', "1 ! (", "1)", "(1}", "]"])("does not wait after %j", (text) => {
    expect(isUnfinished(text)).toBe(false);
  });
});

describe("locate", () => {
  it.each(["\n", "\r\n", "\r"])("counts lines that end with %j, and columns in characters", (ending) => {
    const text = ["1;", '"😀" here', "3"].join(ending);
    const start = text.indexOf("here");
    expect(locate({ source: { name: "input", text }, start, end: start + 4 })).toEqual({
      line: 2,
      column: 5,
      lineText: '"😀" here',
    });
  });
});

describe("any text", () => {
  const pieces = ["1", "-2", "3.5", "1e", "10b", "0n", "x", "+", "`", "`q", '"s"', ".", "[", "]", " ", ";", "\n", "!"];
  const { balanced } = fc.letrec((tie) => ({
    balanced: fc
      .array(fc.oneof({ maxDepth: 3 }, { weight: 5, arbitrary: fc.constantFrom(...pieces) }, tie("block")), {
        maxLength: 6,
      })
      .map((parts) => parts.join("")),
    block: fc.tuple(fc.constantFrom("()", "{}"), tie("balanced")).map(([[open, close], body]) => open + body + close),
  }));
  const texts = fc.oneof(
    balanced,
    fc.string({ unit: fc.constantFrom(...pieces, ...'(){}"😀\ud800\r') }),
    fc.string({ unit: "binary" }),
  );
  const check = (predicate) => fc.assert(fc.property(texts, predicate), { seed: 2, numRuns: 3000 });

  it("parses into a tree that has every word and literal once, or has a problem with a place in it", () => {
    const structural = ["whitespace", "comment", "semicolon", "open", "close"];
    check((text) => {
      const result = parse(text);
      if (result.ok) {
        const tokens = tokenize(text).filter(({ kind }) => !structural.includes(kind));
        expect(leaves(result.program).map(textOf)).toEqual(tokens.map((token) => token.text));
      } else {
        const { kind, span } = result.problem;
        expect(kind).toBe("syntax");
        expect(textOf(span)).not.toBe("");
        const { lineText, column } = locate(span);
        expect([...lineText][column - 1]).toBe([...textOf(span)][0]);
      }
    });
  });

  it("can be finished if its problem says so", () => {
    check((text) => {
      let result = parse(text);
      for (let longer = text; !result.ok && result.problem.unfinished; result = parse(longer)) {
        longer += { '"': '"', "(": "\n)", "{": "\n}" }[textOf(result.problem.span)[0]];
        expect(longer.length).toBeLessThanOrEqual(3 * text.length);
      }
      expect(result.ok).toBe(parse(text).problem?.unfinished ?? true);
    });
  });
});
