import { errorOf, evaluate } from "@xs-lang/testing";
import { describe, expect, it } from "vitest";
import { xs } from "../../apps/xs/test/command.js";

function expectLimitError(program, limits) {
  for (const compile of [false, true]) {
    const { kind, message } = errorOf(program, { limits, compile });
    expect(kind, message).toBe("limit");
    // This is what is left to say when JavaScript itself gave up, because nothing had checked.
    expect(message).not.toBe("the result is too large");
  }
}

describe("an absurd size is refused before it is built", () => {
  it.each([
    "til 1e10",
    "0 to 2**70",
    "(2**70) until 2**71",
    "1e10#0",
    '-1e10#"ab"',
    "[1e5 1e5]#0",
    "1e5#[til 1e5]",
    "1e5 rep til 1e5",
    '1e9 rep "ab"',
    "where [1e10]",
    "(1e5#0)@[til 1e5]",
    "0 pad [til 1e5],1e4#[[]]",
    'cat 1e5#[1e5#"a"]',
    "cats til 1e5",
    '(1e5#"a") sv 1e5#"b"',
    '"a" replace 1e5#"b" 1e5#"a"',
    "+outer til 1e5 til 1e5",
    "x:[1]; 40 do (x::[x x])",
    'x:dict []; 40 do (x::dict ["a" x "b" x])',
    "fact 1e9",
    "2**10**10",
    "1 shl 10**12",
    "x:3; 40 do (x::x shl 1000000)",
    ...["join", "ljoin", "ojoin"].map((word) => `"k" ${word} dup flip dict ["k" 1e5#1]`),
    '[] join dup flip dict ["k" til 1e5]',
    '["k" "v"] pivot flip ["i" "k" "v"] keyed 3#[til 1e5]',
    '(1e4#["a"]) melt flip dict ["a" til 1e5]',
    "1e9 fixed 1",
  ])("%s", (program) => expectLimitError(program));
});

describe("each word that grows a value keeps within an embedder's limits", () => {
  const limits = { items: 1000, textLength: 1000, bits: 1000, steps: 100_000 };
  const setUp = 'v:til 600; s:600#"a"; z:2**600; t:flip dict ["a" v]; d:v keyed v';

  it("which the values that they start from do", () => {
    expect(evaluate(`${setUp}; len v`, { limits })).toBe("600");
  });

  it.each([
    ...["v,v", "v,,v", "[v v]", "2 enlist v v", "2 rep v", "enum v", "entries d", "d,(v+600) keyed v", "t,t"],
    ...['"b" put v t', "0 put v v", "0 amend (drop; v) v", "[0] set v v", "v union v+600", "(dup)'v", "(dup)|v"],
    ...["[() ()] fan v", "(drop; [1 2]) deep v", ",''v v", ",\\v", "(1+) fixes 0", "(til 600)+[v],599#0"],
    ...["`L of from 0", "1001#from 0", "-1001#from 0", "first 1001 cut from 0", '"Ā" to "ӿ"', "600 do (v::v,1)"],
    ...['"a" ojoin t (a:a+600) derive t', "(b:a) derive t", '"a" by (b:a) t', '"a" per (b:a) t', '"a" melt t'],
    ...['"a" explode [dict ["a" v "b" 1]]', "paths [v]", "(x:; [x x]) walk v", "d merge (v+600) keyed v"],
    ...["2 moving () v", "v heappush v", "`L of 1 upto 2000", "1001 head from 0", "1001 tail 1 upto 2000"],
    ...["choose 10b [v 0] [0 v]", "1000 fixed 1", '(200 rep "%F") strftime "2024-03-01"', 'tonumber 400#"9"'],
    "flatten dict [s dict [s 1]]",
    ...["s,s", "cat [s s]", '"," sv s', '"a" replace "bb" s', '"a" sub "$&$&" s', 'fmt "{s}{s}"', 'upper 600#"ß"'],
    ...[
      "0 put s s",
      "repr v",
      "`S of dict [1 s 2 s]",
      "tojson v",
      "toyaml v",
      "tocsv t",
      "repr z*2**399 s s; repr stack",
    ],
    ...[
      "z*z",
      "z**2",
      "z shl 600",
      "prod [z z]",
      "prods 1+v",
      "fact 200",
      '`Z of 400#"9"',
      'eval 400#"9"',
      'fromjson 400#"9"',
    ],
  ])("%s", (program) => expectLimitError(`${setUp}; ${program}`, limits));
});

// Through the command, because Vitest's imports turn a stack overflow into other errors.
describe("runaway depth is an error", () => {
  const deepList = "x:0; 50000 do (x::[x])";

  it.each([
    "f:(1+f); f",
    'f:(1+eval "f"); f',
    "f:(first (drop; f)'[0]); f",
    "f:(0 amend (drop; f) [0]); f",
    "f:(first (drop; f)'from 0); f",
    "f:((drop; f) groupby [0]); f",
    "f:((drop drop; f) sort [0 1]); f",
    'o:dict ["m" (1+"m" send)]; "m" send o',
    'f def "-> r:Z" (r:1+f); f',
    "f:(1b and (f)); f",
    'f:((a:f) derive dict ["a" 1]); f',
    "f:(1 moving (drop; f) [0]); f",
    'x:dict []; 2000 do (x::dict ["a" x]); x merge x',
    'x:dict []; 2000 do (x::dict ["a" x]); flatten x',
    'unflatten dict [2000 rep "a." 1]',
    "s:from 0; 50000 do (s::1+s); first s",
    'eval (1001 rep "("),1001 rep ")"',
    'fromjson (1001 rep "["),1001 rep "]"',
    'fromyaml (1001 rep "["),1001 rep "]"',
    ...[
      "x+1",
      "x==neg x",
      "uniq [x [x]]",
      "[x] at dict [x 1]",
      "shape x",
      "repr x",
      "tojson x",
      "toyaml x",
      "(1+) deep x",
      ...["paths x", "() walk x", "2 dp x", "todate x", "tonumber x", "choose x=0 1 2", '"day" dateadd x "2024-03-01"'],
    ].map((program) => `${deepList}; ${program}`),
  ])("%s", async (program) => {
    const refused = { status: 1, stderr: expect.stringMatching(/^limit error: .*(nest|deep)/) };
    expect(await xs(["-e", program])).toMatchObject(refused);
    expect(await xs(["--no-compile", "-e", program])).toMatchObject(refused);
  });
});

describe("what must work, works", () => {
  const nested = '(500 rep "["),"7",500 rep "]"';

  it.each([
    ["down:(k:; if k==0 (0) (1+down k-1)); down 10000", "10000"],
    ['len (1e5#["a"]) order (1e5#["a"]) by () (1e5#["a"]) join dup flip dict ["a" til 1e4]', "10000"],
    ["(2**1000000) shr 999999", "2"],
    [`len shape eval ${nested}`, "500"],
    [`len shape fromjson tojson fromjson ${nested}`, "500"],
    [`len shape fromyaml ${nested}`, "500"],
  ])("%s", (program, result) => {
    for (const compile of [false, true]) expect(evaluate(program, { compile })).toBe(result);
  });

  it("a hundred million numbers", async () => {
    expect(await xs(["-e", "v:til 1e8; last v"])).toMatchObject({ stdout: "99999999\n", status: 0 });
  });
});

describe("filling the memory is an error that the prompt survives", () => {
  it.each([
    '5e7#["a"]',
    "enum til 2e6",
    "`S of til 1e7",
    "group til 5e6",
    "`L of (1 enlist)'from 0",
    "x:0; (1b) do (x::[x])",
    'x:"a"; (1b) do (x::rev x,x)',
    "(2**100000)+til 1e6",
    "(1e6#1)#0",
    'parse 5e6 rep "1 "',
    "(til 3e7) order []",
    "(til 3e7) rename []",
    '["k" "v"] pivot flip ["k" "v"] keyed 2#[til 1e6]',
    ...["x merge x", "() walk x", "paths x", "flatten x"].map(
      (program) => `x:dict []; 26 do (x::dict ["a" x "b" x]); ${program}`,
    ),
    'unflatten ((k:; (`S of k),900 rep ".a")\'til 5e3) keyed til 5e3',
    "x:[1]; 26 do (x::[x x]); x lesser x",
    "x:[1]; 26 do (x::[x x]); todate x",
    "2e7 moving (sum) 2e7#[1 0n]",
    'tonumber "1",5e6 rep ",000"',
    "1e12 tail from 0",
    '`L of todate (drop; "1/2/2024")\'from 0',
    "r:0; (1b) do (r::ref r)",
  ])("%s", async (program) => {
    const env = { NODE_OPTIONS: "--max-old-space-size=64" };
    const { stdout, stderr, status } = await xs(["--plain"], { input: `(${program}).\n6*7\n`, env });
    expect({ status, stdout }).toEqual({ status: 0, stdout: "0: 42\n" });
    expect(stderr).toMatch(/^limit error: there is not enough memory/);
  });

  it("where listing the calls would fill what is left", async () => {
    const env = { NODE_OPTIONS: "--max-old-space-size=96" };
    const refused = { status: 1, stderr: expect.stringMatching(/^limit error/) };
    expect(await xs(["-e", "f:(scope within (f)); f"], { env })).toMatchObject(refused);
  });
});
