import { formatError, refuse, word } from "@xs-lang/core";
import { errorOf, evaluate } from "@xs-lang/testing";
import { describe, expect, test } from "vitest";

const report = (program: string) => formatError(errorOf(program));

test("an error has its kind, place, caret and chain of calls", () => {
  expect(report('name:"a";\nadd:(name+1);\nouter:(when 1b (add));\nouter')).toBe(
    [
      'type error: + cannot add a string and an integer: "a"',
      "  at input:2:10, in add",
      "  2 | add:(name+1);",
      "    |          ^",
      "  called from input:3:17, in outer",
      "  called from input:4:1",
    ].join("\n"),
  );
});

test("a function that an iterator calls goes by its name, and counts towards the limit on depth", () => {
  expect(report("f:(1%); f'[1 0]")).toContain("at input:1:5, in f");
  expect(report("g:(g'[1]); g")).toContain("(99999 times)");
});

test.each(["1%0", 'raise "no"'])("the error of %s reaches an embedder with a trace", (program) => {
  const limit = Error.stackTraceLimit;
  expect(errorOf(program).stack).toContain("at errorOf");
  expect(Error.stackTraceLimit).toBe(limit);
});

test("recursion folds into one line", () => {
  expect(report("f:(1+f); f")).toContain("called from input:1:6, in f (99999 times)\n  called from input:1:10");
});

test("the caret allows for wide characters, and control characters are spelled out", () => {
  expect(report('"日本\u001b" nope').split("\n").slice(2, 4)).toEqual([
    '  1 | "日本\\u001b" nope',
    `    | ${" ".repeat(13)}^`,
  ]);
});

test("an unknown left operand is pointed at, not its operator", () => {
  expect(report("nope+1")).toContain("at input:1:1");
});

test("a stream's failure belongs to the word that made it", () => {
  expect(report('s:"a"+from 0; first s')).toMatch(/^type error: \+ cannot add .*\n {2}at input:1:6/);
  expect(report("s:(v:; 1%v)'from 0;\nfirst s")).toContain("at input:1:9");
});

describe("hints", () => {
  test.each([
    ["smu [1 2]", "did you mean sum?"],
    ["total:1; Total", "did you mean total?"],
    ["total:1; totl::2", "did you mean total?"],
    ["top::1", ":: changes a variable that exists; : makes one"],
    ["x:5\ny:x+1", "a newline does not end a statement; add `;`"],
    ["x:5\n(x+1)*2", "a newline does not end a statement; add `;`"],
    ["plus:{a:; b:; a+b}; n:1; n plus 2", "plus gets the name on its left as the symbol `n; resolve it with `..`"],
    ["x:1; x<=2", "xs has no <=; write lq"],
    ["x:1; when x>=2 (1)", "xs has no >=; write gq"],
    ["qqqqqq", undefined],
  ])("%s", (program, hint) => expect(errorOf(program).hint).toBe(hint));

  test.each([
    ["total:{sum}; n:[1]; n total", "total gets the name on its left as the symbol `n"],
    ['f def "->" (1)\nf', "a newline does not end a statement"],
    ["rev (1)", "leave them out here"],
    ["x:5; (x+1)*(x+2)", "leave them out here"],
    ["x:5; if (x>1) (1) (2)", "leave them out here"],
    ["(x:; if x<4000 (x) (x*(x+2)))'til 5000", "leave them out here"],
    ['`a@dict ["a" 1]', 'write (`a) for the symbol, or "a" for a key'],
    ["[1 2]@0", "goes on the left"],
    ['d:dict []; d@"a"', "goes on the left"],
    ["1/2", "divide with %"],
    ['if "a" in "abc" (1) (2)', "any or every"],
    ['"a"+"b"', ", joins strings"],
    ['sum ["1" "2"]', "tonumber reads numbers"],
    ['avg [1 ""]', "tonumber reads numbers"],
    ["sum dict []", "vals"],
    ["length [1]", "did you mean len?"],
    ["int 2.5", "did you mean `Z of?"],
    ["quit", "did you mean exit 0?"],
    ["help (1+)", "help `sum"],
    ["assert [1 2]=1", "any or every"],
    ["True", "did you mean 1b?"],
    ["lengths:1; length", "did you mean lengths?"],
    ["row_count:1", "_ is an operator"],
    [".5", "as in 0.5"],
    ["help", "help `sum"],
    ['f def "a:Z -> r:Z" (if a>0 (r:1) (r:2)); f 1', "set it with r::"],
    ["[1 ! one\n 2]", "so a list cannot hold one"],
    ["[1 2", undefined],
    ["n_til 3", undefined],
    ["constructor", undefined],
  ])("%s, as in another language", (program, advice) => {
    expect(errorOf(program).hint).toEqual(advice && expect.stringContaining(advice));
  });

  test("a parameter's types are listed as a sentence would", () => {
    expect(errorOf("enum 1").message).toBe("enum needs a stream, a list or a string for xs, not an integer");
  });
});

describe("an outside module's hints", () => {
  const top = word({
    name: "top",
    aliases: ["nLargest", ["best", "top 1"], "><"],
    signature: "top n:int -> Z",
    summary: "",
    examples: [],
    hint({ kind }) {
      if (kind === "stack") throw new TypeError("oops");
      return `advice on ${kind}`;
    },
    run: (n) => refuse("domain", "needs more", n === 0 ? "start at 1" : undefined),
  });

  test.each([
    ["nlargest 3", "did you mean top?"],
    ["best", "did you mean top 1?"],
    ["1><2", "xs has no ><; write top"],
    ['top "a"', "advice on type"],
    ["top 1", "advice on domain"],
    ["top 0", "start at 1"],
    ["top", undefined],
  ])("%s", (program, hint) => {
    expect(errorOf(program, { modules: [{ name: "mine", words: [top] }] }).hint).toBe(hint);
  });
});

describe("a faulty word", () => {
  const failureOf = (run: () => never) => {
    const faulty = word({ name: "faulty", signature: "faulty -> Z", summary: "", examples: [], run });
    return errorOf("faulty", { modules: [{ name: "mine", words: [faulty] }] }).message;
  };

  test("that throws is named", () => {
    const run = () => {
      throw new TypeError("oops");
    };
    expect(failureOf(run)).toBe("faulty failed: oops");
  });

  test("that returns no xs value is named", () => {
    expect(failureOf(() => [1] as never)).toMatch(/^faulty gave a JavaScript array/);
    expect(failureOf(() => undefined as never)).toMatch(/^faulty gave nothing/);
  });
});

describe("limits", () => {
  test.each([
    ["if", "down:(k:; if k==0 (0) (1+down k-1)); down 10000"],
    ["cond, try and do", "down:(k:; cond [(k==0) (0) (try (1 do (1+down k-1)) (raise))]); down 10000"],
    ["an iterator", "down:(k:; if k==0 (0) (1+first (down)'[k-1])); down 10000"],
    ["eval", 'down:(k:; if k==0 (0) (eval "1+down k-1")); down 10000'],
    ["def", 'down def "k:Z -> r:Z" (r:if k==0 (0) (1+down k-1)); down 10000'],
  ])("10,000 calls nest through %s", (_, program) => {
    expect(evaluate(program)).toBe("10000");
    expect(evaluate(program, { compile: false })).toBe("10000");
  });

  test.each(["(dup; .) (dup; .); .", 's:"eval s"; eval s'])("%s is too deep", (program) =>
    expect(evaluate(program)).toBe("error: limit"),
  );

  test("try catches depth, but not an embedder's steps", () => {
    expect(evaluate('f:(f); try (f) ("kind"@)')).toBe('"limit"');
    expect(evaluate("try ((1b) do ()) (drop)", { limits: { steps: 5000 } })).toBe("error: limit");
  });
});
